const HERE = 'http://ringnet.invalid';

/** `next` if it is a path on this site, in a form that is safe in a header, or else the home page. */
export function localAddress(next: string | undefined): string {
  // Browsers read a backslash as a slash, and skip tabs and line breaks.
  if (!next || !/^\/(?![/\\])\P{Cc}*$/u.test(next)) return '/';
  const { pathname, search, hash } = new URL(next, HERE);
  // "/.//elsewhere" shows its two slashes only once it is resolved.
  return pathname.startsWith('//') ? '/' : pathname + search + hash;
}
