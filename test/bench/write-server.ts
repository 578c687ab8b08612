// Inserts a row for each POST, through an action with its receipt or, given "bare", through Koa's router alone.
import Router from '@koa/router';
import Koa from 'koa';
import { koaBody } from 'koa-body';
import { sql } from 'kysely';
import { z } from 'zod';
import { openDatabase } from '../../src/db/open.js';
import { Receipts } from '../../src/db/receipts.js';
import { HxActionView, HxRouter, hxAction, reply } from '../../src/hx/index.js';

const [data, kind] = process.argv.slice(2);
const db = await openDatabase({ data });
await sql`create table bench_nets (id integer primary key, name text not null)`.execute(db);
const insert = (name) => sql`insert into bench_nets (name) values (${name})`.execute(db);

class NetView extends HxActionView {
  static path = '/nets';
  page = () => '';

  @hxAction('post', z.object({ name: z.string() }))
  async addNet({ name }) {
    await insert(name);
    return reply('Added');
  }
}

const router =
  kind === 'bare'
    ? new Router().post('/nets', koaBody(), async (ctx) => {
        await insert(ctx.request.body.name);
        ctx.body = 'Added';
      })
    : new HxRouter({ receipts: new Receipts(db) }).mount(NetView);
const app = new Koa().use(router.routes());
const server = app.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
