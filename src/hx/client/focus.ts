const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex="0"]';

/** Notes where the focus is. If it has fallen to the body by then, the result puts it as near there as it can. */
export function bookmarkFocus(): () => void {
  const trail: { element: Element; neighbours: (Element | null)[] }[] = [];
  const focused = document.activeElement;
  const place = controlsIn(focused?.closest('[id]')).indexOf(focused ?? document.body);
  for (let element = focused; element && element !== document.body; element = element.parentElement) {
    trail.push({ element, neighbours: [element.nextElementSibling, element.previousElementSibling] });
  }
  return () => {
    if (document.activeElement !== document.body && document.activeElement?.checkVisibility()) return;
    for (const { element, neighbours } of trail) {
      const successor = element.isConnected ? element : document.getElementById(element.id);
      // What has been drawn anew most likely has the same control in the same place.
      if (
        successor !== element &&
        element === focused?.closest('[id]') &&
        focusWithin(controlsIn(successor)[place] ?? null)
      )
        return;
      if (focusWithin(successor)) return;
      if (successor instanceof HTMLElement && successor.checkVisibility() && focusItself(successor)) return;
      if (neighbours.some((neighbour) => focusWithin(neighbour))) return;
    }
  };
}

const controlsIn = (root: Element | null | undefined): Element[] =>
  root && root !== document.body
    ? [...root.querySelectorAll(FOCUSABLE)].filter((control) => !control.closest('noscript'))
    : [];

/** Focuses the first thing that matches, be it `root` or something inside it. */
export function focusWithin(root: Element | null, selector = FOCUSABLE, preventScroll = true): boolean {
  if (!root?.isConnected) return false;
  return [root, ...root.querySelectorAll(selector)].some((element) => {
    if (!(element instanceof HTMLElement && element.matches(selector) && element.checkVisibility())) return false;
    element.focus({ preventScroll });
    return document.activeElement === element;
  });
}

export function focusItself(element: HTMLElement): boolean {
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
  return document.activeElement === element;
}
