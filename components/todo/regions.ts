import { type Region, region } from '../../src/hx/index.js';

export const todoLists = region('todo-lists');
export const todoList = region('todo-list');
export const doneItems = region('done-items');

export const listOf = (done: boolean): Region => (done ? doneItems : todoList);
export const endOfList = (done: boolean): Region => region(`${listOf(done).id}-end`);
export const todoItem = (id: number): Region => region(`item-${id}`);

export const todoItemForm = (id: number): Region => region(`item-${id}-form`);
export const renameForm = region('rename-form');
export const tickForm = (done: boolean): Region => region(done ? 'untick-form' : 'tick-form');

export const notesOf = (itemId: number): Region => region(`notes-${itemId}`);
export const noteRegion = (id: number): Region => region(`note-${id}`);
export const noteForm = (id: number): Region => region(`note-${id}-form`);
