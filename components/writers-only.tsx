import type { PropsWithChildren } from '@kitajs/html';
import { isForReader } from '../src/accounts/reader.js';

/** For controls that write, which an account that may only read is not shown. */
export function WritersOnly({ children }: PropsWithChildren): JSX.Element {
  return <>{!isForReader() && children}</>;
}
