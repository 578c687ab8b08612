import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createLog } from '../../src/base/log.js';

function logged(write) {
  const lines = [];
  write(createLog({ logLevel: 'info' }, { write: (line) => lines.push(line) }));
  assert.not.match(lines.join(''), 'hunter2');
  return lines.map((line) => JSON.parse(line));
}

test('each event at or above the level is a line of JSON', () => {
  const lines = logged((log) => {
    log.debug('too fine');
    log.warn({ action: 'editItem' }, 'two\nlines');
  });
  assert.equal(
    lines.map(({ level, action, msg }) => [level, action, msg]),
    [['warn', 'editItem', 'two\nlines']],
  );
});

test('fields that hold secrets are hidden', () => {
  const [line] = logged((log) =>
    log.info({
      token: 'hunter2',
      input: { name: 'ana', newPassword: 'hunter2' },
      req: { headers: { cookie: 'hunter2' } },
    }),
  );
  assert.equal(line.input, { name: 'ana', newPassword: '[hidden]' });
});

test('the password in a database URL is hidden wherever the URL appears', () => {
  const [line] = logged((log) =>
    log.error(
      { url: 'postgresql://db/lab?password=hunter2&ssl=1', err: new Error('No postgres://ana:hunter2@db/lab') },
      'Opening postgres://ana:p@s "s\\hunter2@db:5432/lab',
    ),
  );
  assert.is(line.msg, 'Opening postgres://ana:[hidden]@db:5432/lab');
  assert.is(line.url, 'postgresql://db/lab?password=[hidden]&ssl=1');
});

test('a database error keeps its code and stack, and loses its values', () => {
  const err = Object.assign(new Error('invalid input syntax for type integer: "hunter2"'), {
    code: '22P02',
    detail: 'Failing row contains (hunter2).',
    parameters: ['hunter2'],
  });
  const [alone, , wrapped] = logged((log) => {
    log.error(err);
    log.error({ err });
    log.error({ err: new AggregateError([err], 'Both failed', { cause: err }) }, 'Job failed');
  });
  assert.is(alone.msg, 'invalid input syntax for type integer: [hidden]');
  assert.match(alone.err.stack, 'log.test.ts');
  assert.equal([wrapped.err.cause.code, wrapped.err.errors[0].code], ['22P02', '22P02']);
});

test.run();
