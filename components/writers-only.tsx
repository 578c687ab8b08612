import type { PropsWithChildren } from '@kitajs/html';
import { isForReader } from '../src/accounts/reader.js';

/** Leaves out what a reader would only be refused. It guards nothing: `src/http/hold-readers.ts` does. */
export function WritersOnly({ children }: PropsWithChildren): JSX.Element {
  return <>{!isForReader() && children}</>;
}
