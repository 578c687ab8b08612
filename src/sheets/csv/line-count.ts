import { checkRowNumber, type SheetLimits } from '../limits.js';

const [QUOTE, LINE_FEED, RETURN] = [0x22, 0x0a, 0x0d];
/** After anything else, a quotation mark is an inch mark. A doubled one closes its cell and opens it again. */
const BEFORE_QUOTED = new Set(Buffer.from(',;|\t\r\n "'));

/** Refuses a file of too many rows at once, rather than after parsing as many as are allowed. */
export async function checkLineCount(
  chunks: AsyncIterable<string>,
  limits: SheetLimits,
  firstRow: number,
): Promise<void> {
  let row = firstRow;
  let quoted = false;
  let previous = LINE_FEED;
  for await (const chunk of chunks) {
    let at = 0;
    for (; at < chunk.length && row <= limits.rows; at++) {
      const code = chunk.charCodeAt(at);
      if (code === QUOTE) quoted = !quoted && BEFORE_QUOTED.has(previous);
      else if (!quoted && (code === RETURN || (code === LINE_FEED && previous !== RETURN))) row++;
      previous = code;
    }
    // Blank rows past the limit do no harm.
    if (/\w/.test(chunk.slice(at))) checkRowNumber(row, limits);
  }
}
