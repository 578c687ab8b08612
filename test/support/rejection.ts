import * as assert from 'uvu/assert';

/** The error that `promise` rejects with. Fails the test if it resolves. */
export const rejection = (promise) =>
  promise.then(
    () => assert.unreachable('expected a rejection'),
    (error) => error,
  );
