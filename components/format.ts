// Ships keep their logs in UTC, and the server cannot know the reader's zone.
const time = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' });

export const formatTime = (milliseconds: number): string => `${time.format(milliseconds)} UTC`;

/** "1 note", "1,386 records". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}
