import type { ScriptWords } from './words.js';

/** In the page's language, from its drop zone. */
export function said(key: keyof ScriptWords): string {
  return JSON.parse(document.querySelector<HTMLElement>('.drop-zone')?.dataset.words ?? '{}')[key] ?? '';
}
