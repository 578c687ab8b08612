export const formatCount = (count: number): string => count.toLocaleString('en');

/** "1 note", "1,386 records". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** A user's text within a message, cut short if it is long. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${[...text].slice(0, 60).join('')}…` : text}"`;
}
