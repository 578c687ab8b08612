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
import { Exports } from './plankton/exports/exports.js';
import { RecordSearch } from './plankton/queries/record-search.js';
import { SavedFilters } from './plankton/queries/saved-filters.js';
import { ImportIssues } from './plankton/store/import-issues.js';
import { MappingStore } from './plankton/store/mappings.js';
import { MissionImports } from './plankton/store/mission-imports.js';
import { Missions } from './plankton/store/missions.js';
import { RecordHistory } from './plankton/store/record-history.js';
import { Samples } from './plankton/store/samples.js';
import { TaxonList } from './plankton/store/taxon-list.js';
import type { Settings } from './settings.js';
import { TodoList } from './todos/todo-list.js';
import { AccountView } from './views/account-view.js';
import { AttachmentsView } from './views/attachments-view.js';
import { LoaderView } from './views/loader-view.js';
import { MappingView } from './views/mapping-view.js';
import { MissionListView } from './views/mission-list-view.js';
import { MissionView } from './views/mission-view.js';
import { NotFoundView } from './views/not-found-view.js';
import { PublishView } from './views/publish-view.js';
import { RecordsView } from './views/records-view.js';
import { SamplesView } from './views/samples-view.js';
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
  const { uploads, transfers, attachments, lists } = background;
  const [missions, samples, imports] = [new Missions(db), new Samples(db), new MissionImports(db)];
  const [records, mappings, exports] = [new RecordSearch(db), new MappingStore(db), new Exports(db)];
  const [accounts, signIns, rateLimits] = [new Accounts(db), new SignIns(db), new RateLimits(db)];

  return views
    .mount(LoaderView, uploads, transfers, missions, mappings, new ImportIssues(db), exports, rateLimits)
    .mount(MappingView, uploads, mappings)
    .mount(RecordsView, records, new SavedFilters(db), new RecordHistory(db), exports)
    .mount(MissionListView, missions, samples, imports)
    .mount(MissionView, missions, samples, imports, attachments, exports)
    .mount(SamplesView, missions, samples, lists, exports, rateLimits)
    .mount(AttachmentsView, missions, attachments, rateLimits)
    .mount(PublishView, missions, samples, exports)
    .mount(TaxaView, new TaxonList(db), records, lists, rateLimits)
    .mount(TodoView, (userId) => new TodoList(db, userId))
    .mount(SignInView, accounts, signIns)
    .mount(SignOutView, signIns)
    .mount(AccountView, accounts, new Passwords(db))
    .mount(NotFoundView);
}
