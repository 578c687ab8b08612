// What the server told this page, through `HxTemplates`.
const told = (): DOMStringMap => document.querySelector<HTMLElement>('[data-hx-page]')?.dataset ?? {};

/** An address of the app, under its base path. */
export const publicUrl = (path: string): string => (told().basePath ?? '') + path;

/** Stands for the page's user. Without `HxTemplates` it is blank, and nothing is kept in the browser. */
export const owner = (): string => told().owner ?? '';

/** `english` in the page's language. */
export const say = (english: string): string => JSON.parse(told().words ?? '{}')[english] ?? english;
