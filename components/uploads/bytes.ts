/** "86 KB" and "4.2 MB", or "86 ko" and "4,2 Mo". The browser uses it too, so it is told the language. */
export function bytesIn(locale: string, bytes: number): string {
  const kilobytes = Math.ceil(bytes / 1024);
  // English: and French, here, since the browser has no catalogue.
  const [kilo, mega] = locale.startsWith('fr') ? ['ko', 'Mo'] : ['KB', 'MB'];
  const megabytes = (kilobytes / 1024).toLocaleString(locale, { maximumFractionDigits: 1, useGrouping: false });
  return kilobytes < 1000 ? `${kilobytes} ${kilo}` : `${megabytes} ${mega}`;
}
