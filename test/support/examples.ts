import { readFileSync } from 'node:fs';

/** A page's TypeScript and JSON examples. One that is a whole file names it in a comment on its first line. */
export function examplesIn(page: string) {
  return [...readFileSync(page, 'utf8').matchAll(/^```(?:tsx?|jsonc)\n(.*?)^```/gms)].map(([, code]) => ({
    name: code.match(/^\/\/ (\S+)\n/)?.[1],
    code,
  }));
}
