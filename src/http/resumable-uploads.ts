import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { DataStore, Server, Upload } from '@tus/server';
import type { Context, Middleware } from 'koa';
import type { Logger } from 'pino';
import { z } from 'zod';
import { Refusal } from '../base/refusal.js';
import { publicUrl } from '../hx/index.js';
import type { Transfers } from '../uploads/transfers.js';
import { answerTo } from './explain.js';
import { words } from './words.js';

const PATH = '/transfers';

const Metadata = z.object({
  filename: z.string().nullish(),
  missionId: z.coerce.number().pipe(z.int32().positive()).optional(),
});

interface Options {
  readonly transfers: Transfers;
  readonly log: Logger;
  userIdOf(ctx: Context): number;
  /** Called for each new file, which it may turn down with a `Refusal`. */
  admit(userId: number): Promise<void>;
}

/** Takes files in chunks at `/transfers`, by the tus protocol. Mount it after sign-in and before any body parser. */
export function resumableUploads({ transfers, log, userIdOf, admit }: Options): Middleware {
  return async (ctx, next) => {
    if (ctx.path !== PATH && !ctx.path.startsWith(`${PATH}/`)) return next();
    const userId = userIdOf(ctx);
    // For a client or proxy that cannot send PATCH or DELETE. Only a POST, so that a read never becomes a write.
    const override = ctx.get('X-HTTP-Method-Override').toUpperCase();
    if (ctx.method === 'POST' && ['PATCH', 'DELETE', 'HEAD'].includes(override)) ctx.method = override;
    // A server for each request: it holds no state, as transfers need no lock.
    const server = new Server({
      path: publicUrl(PATH),
      relativeLocation: true,
      allowedOrigins: () => false,
      datastore: new UserStore(transfers, userId),
      namingFunction: () => transfers.newId(),
      onUploadCreate: () => admit(userId).then(() => ({})),
      onResponseError: (_request, error) => (error instanceof Error ? replyTo(error, log) : undefined),
    });
    ctx.respond = false;
    await Promise.race([ended(ctx.res), server.handle(ctx.req, ctx.res)]);
  };
}

// tus waits until its reply has gone out, which on a broken link is never, and a server that is stopping waits for tus.
function ended(res: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    res.end = new Proxy(res.end, {
      apply(end, self, values) {
        resolve();
        return Reflect.apply(end, self, values);
      },
    });
  });
}

/** One user's transfers, as tus wants them. It has no `read`, so tus serves no file back. */
class UserStore extends DataStore {
  override extensions = ['creation', 'termination'];

  constructor(
    private readonly transfers: Transfers,
    private readonly userId: number,
  ) {
    super();
  }

  override async create(upload: Upload): Promise<Upload> {
    const { data } = Metadata.safeParse(upload.metadata ?? {});
    if (!data) throw new Refusal(words.notAMissionId());
    const announced = { name: data.filename ?? '', bytes: upload.size ?? 0, missionId: data.missionId };
    await this.transfers.begin(this.userId, upload.id, announced);
    return upload;
  }

  override async getUpload(id: string): Promise<Upload> {
    const { name, missionId, bytes, received } = await this.transfers.get(this.userId, id);
    const metadata = { filename: name, ...(missionId && { missionId: String(missionId) }) };
    return new Upload({ id, size: bytes, offset: received, metadata });
  }

  override async write(chunk: Readable, id: string, offset: number): Promise<number> {
    // Were a failed write to destroy the stream, tus would report a broken link instead of the cause.
    const pieces = chunk.iterator({ destroyOnReturn: false });
    return (await this.transfers.receive(this.userId, id, offset, pieces)).received;
  }

  override remove(id: string): Promise<void> {
    return this.transfers.abandon(this.userId, id);
  }
}

function replyTo(error: Error, log: Logger): { status_code: number; body: string } | undefined {
  // tus has worded this one itself.
  if ('status_code' in error) return undefined;
  const { status, message } = answerTo(error, log);
  return { status_code: status, body: message };
}
