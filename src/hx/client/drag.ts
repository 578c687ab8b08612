const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Lets the dialog follow the pointer that went down on `handle`, as far as the edges of the window. */
export function dragDialog(handle: HTMLElement, start: PointerEvent): void {
  const dialog = handle.closest('dialog');
  if (!dialog || (start.target instanceof Element && start.target.closest('a, button'))) return;
  const [x = 0, y = 0] = dialog.style.translate.split(' ').map((length) => Number.parseFloat(length) || 0);
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  handle.setPointerCapture(start.pointerId);
  handle.onpointermove = ({ clientX, clientY }) => {
    const across = clamp(clientX - start.clientX, -left, innerWidth - right);
    const down = clamp(clientY - start.clientY, -top, innerHeight - bottom);
    dialog.style.translate = `${x + across}px ${y + down}px`;
  };
  handle.onlostpointercapture = () => {
    handle.onpointermove = null;
  };
}
