import { z } from 'zod';
import { saying } from '../base/message.js';
import { words } from './words.js';

export interface Todo {
  readonly id: number;
  readonly name: string;
  readonly done: boolean;
  readonly noteCount: number;
  /** The higher, the nearer the top. */
  readonly position: number;
  /** The list's version when the item or its notes last changed. */
  readonly version: number;
}

export interface Note {
  readonly id: number;
  readonly itemId: number;
  readonly text: string;
  readonly createdAt: number;
  readonly editedAt: number | null;
}

/** Part of one list, from the top down. */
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
  /** They hold every change up to this one. */
  readonly version: number;
}

export interface TodoChanges {
  readonly changed: readonly Todo[];
  readonly deletedIds: readonly number[];
  readonly version: number;
}

const itemId = z.int32();
const name = z.string().trim().max(500, saying(words.nameTooLong()));
const search = z.string().trim().max(500).default('');
const text = z.string().trim().min(1, saying(words.writeNote())).max(10_000, saying(words.noteTooLong()));
/** The name that the user was looking at. Without it, whatever is stored is replaced. */
const was = z.string().optional();

export const OneItem = z.object({ itemId });
export const NewItem = z.object({ name: name.optional() });
export const EditItem = z.object({ itemId, newValue: name.min(1, saying(words.giveName())), was });
export const SaveItem = z.object({ itemId, title: name.min(1, saying(words.giveTitle())), done: z.boolean(), was });
export const DeleteItem = z.object({ itemId, was });
export const MoveItem = z.object({ itemId, side: z.enum(['above', 'below']), otherId: itemId });
export const Search = z.object({ search });
export const MoreItems = z.object({ done: z.boolean(), search, before: z.int() });
export const WatchItems = z.object({ since: z.int(), search });

export const OneNote = z.object({ noteId: z.int32() });
export const NewNote = z.object({ itemId, text });
/** `seen` is the note's `editedAt` as the user had it, or 0. */
export const EditNote = OneNote.extend({ text, seen: z.int().optional() });
