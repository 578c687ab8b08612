import { checkRowNumber, type SheetLimits } from '../limits.js';

const QUOTE = 0x22;
const LINE_FEED = 0x0a;

/** Refuses a file of too many rows at once, rather than after parsing as many as are allowed. */
export async function checkLineCount(chunks: AsyncIterable<string>, limits: SheetLimits): Promise<void> {
  let row = 1;
  let quoted = false;
  for await (const chunk of chunks) {
    let at = 0;
    for (; at < chunk.length && row <= limits.rows; at++) {
      const code = chunk.charCodeAt(at);
      if (code === QUOTE) quoted = !quoted;
      else if (code === LINE_FEED && !quoted) row++;
    }
    // Blank rows past the limit do no harm.
    if (/\w/.test(chunk.slice(at))) checkRowNumber(row, limits);
  }
}
