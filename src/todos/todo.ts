import { z } from 'zod';

export interface Todo {
  readonly id: number;
  readonly name: string;
  readonly done: boolean;
  readonly noteCount: number;
}

export interface Note {
  readonly text: string;
  readonly createdAt: number;
}

/** Part of one list, from its latest item down. */
export interface TodoStretch {
  readonly done: boolean;
  readonly search: string;
  readonly items: readonly Todo[];
  /** Where the next stretch starts, if there is one. */
  readonly nextBefore: number | undefined;
}

export interface TodoLists {
  readonly open: TodoStretch;
  readonly done: TodoStretch;
}

const itemId = z.int32();
const name = z.string().trim().max(500, 'Keep it to 500 characters. A note can hold the rest.');
const search = z.string().trim().max(500).default('');

export const OneItem = z.object({ itemId });
export const NewItem = z.object({ name: name.optional() });
export const EditItem = z.object({ itemId, newValue: name.min(1, 'Please give the item a name.') });
export const SaveItem = z.object({ itemId, title: name.min(1, 'Please give the item a title.'), done: z.boolean() });
export const Search = z.object({ search });
export const MoreItems = z.object({ done: z.boolean(), search, before: z.int() });
export const NewNote = z.object({
  itemId,
  text: z.string().trim().min(1, 'Please write a note.').max(10_000, 'Keep it to 10,000 characters.'),
});
