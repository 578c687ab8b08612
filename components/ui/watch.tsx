/** @jsxImportSource ringnet/hx */
import { assetUrl } from '../../src/hx/assets.js';
import { type ActionAttributes, callOf, plainUrl } from '../../src/hx/core/attributes.js';
import type { OfARead } from '../../src/hx/core/types.js';
import { publicUrl } from '../../src/hx/scope.js';

/**
 * Keeps the page up to date for as long as it is on it, with the swaps of a GET action whose reply has `.watch()`.
 * @example <Watch action={actions.watchTows({ since: latestId })} />
 */
export function Watch({ action }: { action: ActionAttributes & OfARead }): JSX.Element {
  return <span hidden data-hx-watch={publicUrl(plainUrl(callOf(action)))} />;
}

/**
 * Lets this page open with no link at all, as it was last seen. Browsers allow that over HTTPS and on localhost.
 * @example <Layout title="Tows"><KeptOffline />…</Layout>
 */
export function KeptOffline(): JSX.Element {
  return <span hidden data-hx-offline={publicUrl(assetUrl('service-worker.js'))} />;
}
