import { type Region, region } from '../../src/hx/index.js';

export const todoLists = region('todo-lists');
export const todoList = region('todo-list');
export const doneItems = region('done-items');

export const listOf = (done: boolean): Region => (done ? doneItems : todoList);
export const endOfList = (done: boolean): Region => region(`${listOf(done).id}-end`);
export const todoItem = (id: number): Region => region(`item-${id}`);
