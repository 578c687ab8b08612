import { type HttpRequest, type HttpResponse, Upload } from 'tus-js-client';
import { publicUrl } from '../../src/hx/client/page.js';
import { said } from './script-words.js';

const KB = 1024;
const CHUNK_BYTES = { least: 16 * KB, first: 64 * KB, most: 1024 * KB };
const CHUNK_MS = 4000;
const SILENCE_MS = 20_000;
// About an hour with no byte accepted. The count starts again whenever one is.
const RETRY_DELAYS = Array.from({ length: 720 }, (_, attempt) => Math.min(250 * 2 ** attempt, 5000));
const PASSING_STATUSES = [408, 423, 502, 503, 504];
const PROXY_REASONS: Record<number, 'tooLarge' | 'tooMany'> = { 413: 'tooLarge', 429: 'tooMany' };

export class TransferFailure extends Error {
  constructor(
    message: string,
    readonly canRetry = true,
    readonly signInUrl?: string,
  ) {
    super(message);
  }
}

interface Listener {
  progress(bytes: number): void;
  /** Without a reason, it is the link that failed. */
  interrupted(reason?: string): void;
}

/** One file on its way up. What the server has of it is remembered, so even a reload does not start it again. */
export class Transfer {
  readonly #upload: Upload;
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #request: XMLHttpRequest | undefined;
  #sentAt = 0;
  /** What the server last said that it is waiting for. Its answer to a HEAD has no body to say so again. */
  #outage: string | undefined;
  #isCancelled = false;
  #end: (outcome: string | TransferFailure | undefined) => void = () => {};

  constructor(
    private readonly file: File,
    missionId: string | undefined,
    listener: Listener,
  ) {
    this.#upload = new Upload(file, {
      endpoint: new URL(publicUrl('/transfers'), location.href).href,
      metadata: { filename: file.name, ...(missionId && { missionId }) },
      fingerprint: async () => JSON.stringify([file.name, file.size, file.lastModified, missionId]),
      removeFingerprintOnSuccess: true,
      chunkSize: CHUNK_BYTES.first,
      retryDelays: RETRY_DELAYS,
      onBeforeRequest: (request) => this.#beforeRequest(request),
      onAfterResponse: (request, response) => this.#afterResponse(request, response),
      onProgress: (bytes) => {
        this.#watch();
        listener.progress(bytes);
      },
      onChunkComplete: () => this.#scaleChunks(CHUNK_MS / (Date.now() - this.#sentAt + 1)),
      onShouldRetry: () => {
        this.#scaleChunks(0.25);
        listener.interrupted(this.#request?.status === 503 ? this.#outage : undefined);
        return true;
      },
      onError: () => this.#stop(new TransferFailure(said('noConnection'))),
      onSuccess: () => this.#end(this.#upload.url?.split('/').at(-1)),
    });
  }

  /** Gives the transfer's id, or why it failed, or nothing if it was cancelled. It may be called again. */
  async send(): Promise<string | TransferFailure | undefined> {
    const [earlier] = await this.#upload.findPreviousUploads();
    if (this.#isCancelled) return undefined;
    if (earlier) this.#upload.resumeFromPreviousUpload(earlier);
    return new Promise<string | TransferFailure | undefined>((resolve) => {
      this.#end = resolve;
      this.#upload.start();
    }).finally(() => clearTimeout(this.#watchdog));
  }

  cancel(): void {
    this.#isCancelled = true;
    this.#end(undefined);
    // What the server is not told to remove, it sweeps away later.
    this.#upload.abort(true).catch(() => {});
  }

  async #beforeRequest(request: HttpRequest): Promise<void> {
    if (request.getMethod() === 'DELETE') return;
    // A browser reports a file that was saved again as a broken link, which would be waited out in vain.
    const isReadable = await this.file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => false);
    if (!isReadable) this.#stop(new TransferFailure(said('unreadable'), false));
    if (!isReadable || this.#isCancelled) throw new Error('Stopped');
    this.#request = request.getUnderlyingObject();
    this.#sentAt = Date.now();
    this.#watch();
  }

  // A link can go silent without closing, and then the request never ends by itself.
  #watch(): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => {
      this.#request?.abort();
      this.#request?.dispatchEvent(new Event('error'));
    }, SILENCE_MS);
  }

  // Throwing keeps tus from taking a gateway's failure for a lost transfer, and starting again from nothing.
  #afterResponse(request: HttpRequest, response: HttpResponse): void {
    const [method, status] = [request.getMethod(), response.getStatus()];
    if (status !== 503 || method !== 'HEAD') this.#outage = reasonIn(response);
    const isExpired = method === 'HEAD' && (status === 404 || status === 410);
    if (status < 400 || isExpired || method === 'DELETE') return;
    const isOutOfStep = method === 'PATCH' && status === 409;
    if (!isOutOfStep && !PASSING_STATUSES.includes(status)) this.#stop(failureIn(response));
    throw new Error(`Status ${status}`);
  }

  #scaleChunks(factor: number): void {
    const { options } = this.#upload;
    const bytes = Math.round((options.chunkSize ?? 0) * Math.min(factor, 2));
    options.chunkSize = Math.min(Math.max(bytes, CHUNK_BYTES.least), CHUNK_BYTES.most);
  }

  #stop(failure: TransferFailure): void {
    this.#upload.abort();
    this.#end(failure);
  }
}

function reasonIn(response: HttpResponse): string | undefined {
  const isProxyPage = response.getHeader('Content-Type')?.includes('html');
  return (!isProxyPage && response.getBody().trim()) || undefined;
}

function failureIn(response: HttpResponse): TransferFailure {
  const status = response.getStatus();
  if (status === 401) {
    return new TransferFailure(said('signedOut'), false, response.getHeader('HX-Redirect') ?? publicUrl('/sign-in'));
  }
  const reason = PROXY_REASONS[status];
  const message = reasonIn(response) ?? (reason && said(reason));
  return new TransferFailure(message ?? `${said('serverError')} ${status}.`, status !== 422);
}
