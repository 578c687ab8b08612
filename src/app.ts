import Router from '@koa/router';
import Koa from 'koa';
import type { Logger } from 'pino';
import { Accounts } from './accounts/accounts.js';
import { Passwords } from './accounts/passwords.js';
import { RateLimits } from './accounts/rate-limits.js';
import { SignIns } from './accounts/sign-ins.js';
import type { Background } from './background.js';
import type { Database } from './db/database.js';
import { Receipts } from './db/receipts.js';
import { announceBuild } from './http/announce-build.js';
import { compress } from './http/compress.js';
import { explain } from './http/explain.js';
import { health } from './http/health.js';
import { identify, userIfAny, userOf } from './http/identify.js';
import { logBrokenReplies } from './http/log-broken-replies.js';
import { logRequests } from './http/log-requests.js';
import { resumableUploads } from './http/resumable-uploads.js';
import { securityHeaders } from './http/security-headers.js';
import { HxRouter, hxAssets } from './hx/index.js';
import { MappingStore } from './plankton/store/mappings.js';
import type { Settings } from './settings.js';
import { TodoList } from './todos/todo-list.js';
import { AccountView } from './views/account-view.js';
import { LoaderView } from './views/loader-view.js';
import { MappingView } from './views/mapping-view.js';
import { AttachmentsView } from './views/missions/attachments-view.js';
import { MissionListView } from './views/missions/mission-list-view.js';
import { MissionView } from './views/missions/mission-view.js';
import { PublishView } from './views/missions/publish-view.js';
import { SamplesView } from './views/missions/samples-view.js';
import { NotFoundView } from './views/not-found-view.js';
import { RecordsView } from './views/records-view.js';
import { SignInView } from './views/sign-in-view.js';
import { SignOutView } from './views/sign-out-view.js';
import { TaxaView } from './views/taxa-view.js';
import { TodoView } from './views/todo-view.js';

export interface Services {
  readonly db: Database;
  readonly background: Background;
  readonly settings: Settings;
  readonly log: Logger;
}

export function createApp(services: Services): Koa {
  const { db, background, settings, log } = services;
  const open = new Router().get('/healthz', health(db)).get('/', (ctx) => ctx.redirect('/plankton'));
  if (settings.dev) open.get('/dev/build', announceBuild());
  const transfers = resumableUploads({
    transfers: background.transfers,
    log,
    userIdOf: (ctx) => userOf(ctx).id,
    admit: (id) => new RateLimits(db).countUpload({ id }),
  });

  // Only the nearest proxy's word on a client's address can be trusted.
  const app = new Koa({ proxy: settings.trustProxy, maxIpsCount: 1 });
  app.on('error', logBrokenReplies(log));
  app
    .use(securityHeaders())
    .use(hxAssets())
    .use(open.routes())
    .use(logRequests(log))
    .use(identify(db))
    .use(transfers)
    .use(compress())
    .use(createViews(services).routes());
  return app;
}

export function createViews({ db, background, settings, log }: Services): HxRouter {
  const views = new HxRouter({
    dev: settings.dev,
    receipts: new Receipts(db),
    owner: (ctx) => String(userIfAny(ctx)?.id),
    maxFileBytes: Math.max(settings.limits.fileBytes, settings.attachmentBytes),
    temporaryFolder: background.temporaryFolder,
    explain,
    report: ({ error, reference, action, ctx }) =>
      log.error({ err: error, reference, action, path: ctx.path }, 'A request failed'),
  });

  views.mount(RecordsView, db);
  views.mount(LoaderView, db, background.uploads, background.transfers);
  views.mount(MappingView, background.uploads, new MappingStore(db));
  views.mount(SignInView, new Accounts(db), new SignIns(db));
  views.mount(SignOutView, new SignIns(db));
  views.mount(AccountView, new Accounts(db), new Passwords(db));
  views.mount(TodoView, (userId) => new TodoList(db, userId));
  views.mount(MissionListView, db);
  views.mount(MissionView, db, background.attachments);
  views.mount(SamplesView, db, background.lists);
  views.mount(AttachmentsView, db, background.attachments);
  views.mount(PublishView, db);
  views.mount(TaxaView, db, background.lists);

  return views.mount(NotFoundView);
}
