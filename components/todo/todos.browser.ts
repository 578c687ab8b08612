// The lists are what the server last said, with the writes that still wait drawn over it. After any change to either,
// that is worked out again from nothing, which is also how a refused write is taken back.
import { bookmarkFocus } from '../../src/hx/client/focus.js';
import { onWaiting, type WaitingWrite } from '../../src/hx/client/waiting.js';
import { Editor } from './script/editor.js';
import { Mover } from './script/mover.js';
import { arrange, itemsAfter, leaveOutStale, type Swap } from './script/rows.js';

let waiting: readonly WaitingWrite[] = [];
const editor = new Editor(draw);
const mover = new Mover(draw);

function draw(): void {
  const restoreFocus = bookmarkFocus();
  arrange(itemsAfter([...waiting, ...mover.inHand]), editor);
  restoreFocus();
  editor.takeFocus();
}

onWaiting((writes) => {
  waiting = writes;
  draw();
});
document.addEventListener('htmx:finally:swap', draw);
document.addEventListener('htmx:before:swap', (event) => {
  if (!(event instanceof CustomEvent)) return;
  const { ctx, tasks }: { ctx: { request?: { method: string } }; tasks: Swap[] } = event.detail;
  if (ctx.request?.method !== 'GET') leaveOutStale(tasks);
  if (tasks.some(({ target }) => target?.id === 'todo-lists')) editor.putAway();
});
