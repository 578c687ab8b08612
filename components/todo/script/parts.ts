export function part<Part extends Element>(Kind: new () => Part, selector: string, root: ParentNode = document): Part {
  const found = root.querySelector(selector);
  if (!(found instanceof Kind)) throw new Error(`The to-do page has no ${selector}.`);
  return found;
}

type Word = 'unnamed' | 'waiting' | 'isDone' | 'deleteItem' | 'move' | 'moveItem' | 'movedTo';

export const said = (word: Word, text = ''): string =>
  part(HTMLElement, '#todo-parts').dataset[word]?.replace('§', () => text) ?? '';

export const field = (form: Element, name: string): HTMLInputElement => part(HTMLInputElement, `[name=${name}]`, form);

export const idOf = (row: Element): string => row.id.slice('item-'.length);

export const nameOf = (row: Element): string => part(HTMLElement, '.todo-name', row).textContent;
