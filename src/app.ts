import Router from '@koa/router';
import Koa from 'koa';
import type { Logger } from 'pino';
import { KIT_WORDS } from '../components/shell/kit-words.js';
import { RateLimits } from './accounts/rate-limits.js';
import type { Background } from './background/start.js';
import { language } from './base/language.js';
import type { Database } from './db/database.js';
import { Receipts } from './db/receipts.js';
import { announceBuild } from './http/announce-build.js';
import { chooseLanguage, switchLanguage } from './http/choose-language.js';
import { compress } from './http/compress.js';
import { explainAndLog } from './http/explain.js';
import { health } from './http/health.js';
import { holdReaders } from './http/hold-readers.js';
import { identify, userIfAny, userOf } from './http/identify.js';
import { logBrokenReplies } from './http/log-broken-replies.js';
import { logRequests } from './http/log-requests.js';
import { Metrics } from './http/metrics.js';
import { resumableUploads } from './http/resumable-uploads.js';
import { securityHeaders } from './http/security-headers.js';
import { HxRouter, hxAssets, hxBasePath, hxDebug } from './hx/index.js';
import type { Settings } from './settings.js';
import { AccountView } from './views/account-view.js';
import { AttachmentsView } from './views/attachments-view.js';
import { EventLogsView } from './views/event-logs-view.js';
import { LoaderView } from './views/loader-view.js';
import { MappingView } from './views/mapping-view.js';
import { MissionListView } from './views/mission-list-view.js';
import { MissionView } from './views/mission-view.js';
import { NotFoundView } from './views/not-found-view.js';
import { ownWrites } from './views/own-writes.js';
import { PublishView } from './views/publish-view.js';
import { RecordsView } from './views/records-view.js';
import { SamplesView } from './views/samples-view.js';
import { servicesOn } from './views/services.js';
import { SignInView } from './views/sign-in-view.js';
import { SignOutView } from './views/sign-out-view.js';
import { TaxaView } from './views/taxa-view.js';
import { TodoView } from './views/todo-view.js';
import { WithdrawnView } from './views/withdrawn-view.js';

export interface Parts {
  readonly db: Database;
  readonly background: Background;
  readonly settings: Settings;
  readonly log: Logger;
}

export function createApp(parts: Parts): Koa {
  const { db, background, settings, log } = parts;
  const open = new Router().get('/healthz', health(db)).get('/', (ctx) => ctx.redirect('/plankton'));
  open.get('/language/:language', switchLanguage());
  const metrics = new Metrics(db, settings.metricsToken);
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
    .use(hxBasePath(settings.basePath))
    .use(hxAssets())
    .use(chooseLanguage())
    .use(open.routes())
    .use(metrics.beforeSignIn())
    .use(logRequests(log))
    .use(identify(db))
    .use(holdReaders(ownWrites))
    .use(metrics.afterSignIn())
    .use(hxDebug((ctx) => settings.dev && ctx.path.startsWith('/transfers')))
    .use(transfers)
    .use(compress())
    .use(createViews(parts).routes());
  return app;
}

export function createViews({ db, background, settings, log }: Parts): HxRouter {
  const views = new HxRouter({
    dev: settings.dev,
    receipts: new Receipts(db),
    owner: (ctx) => String(userIfAny(ctx)?.id),
    maxFileBytes: Math.max(settings.limits.fileBytes, settings.attachmentBytes),
    temporaryFolder: background.temporaryFolder,
    explain: explainAndLog(log),
    words: () => KIT_WORDS[language()],
    report: ({ error, reference, action, ctx }) =>
      log.error({ err: error, reference, action, path: ctx.path }, 'A request failed'),
  });
  const services = servicesOn(db, background);

  return views
    .mount(LoaderView, services)
    .mount(MappingView, services)
    .mount(RecordsView, services)
    .mount(MissionListView, services)
    .mount(MissionView, services)
    .mount(SamplesView, services)
    .mount(WithdrawnView, services)
    .mount(AttachmentsView, services)
    .mount(EventLogsView, services)
    .mount(PublishView, services)
    .mount(TaxaView, services)
    .mount(TodoView, services)
    .mount(SignInView, services)
    .mount(SignOutView, services)
    .mount(AccountView, services)
    .mount(NotFoundView, services);
}
