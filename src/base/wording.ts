import type { Message } from './message.js';

/** In English. A page's numbers come from `components/format.ts`, and a message's from `{count, number}`. */
export const formatCount = (count: number): string => count.toLocaleString('en');

/** "1 note", "1,386 records", for the command line. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** A user's text within a message, cut short if it is long, in each language's quotation marks. */
export function quote(text: string): Message {
  const short = text.length > 60 ? `${[...text].slice(0, 60).join('')}…` : text;
  return { message: `"${short}"`, translations: { fr: `«\u00a0${short}\u00a0»` } };
}

export const quoted = (text: string): string => quote(text).message;
