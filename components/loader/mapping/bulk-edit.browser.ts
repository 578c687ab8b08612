type Control = HTMLInputElement | HTMLSelectElement;

const all = <T extends HTMLElement>(selector: string): T[] => [...document.querySelectorAll<T>(selector)];
const shownBoxes = (): HTMLInputElement[] => all('[data-column]:not([hidden]) [data-pick]');
const pickedColumns = (): HTMLElement[] => all('[data-column]:not([hidden]):has([data-pick]:checked)');

let lastPicked: HTMLInputElement | undefined;

// Picking and finding are not changes to the mapping, so the form must not hear of them.
listen('change', '.bulk-edit *, [data-pick]', (_, event) => event.stopPropagation());

listen('input', '[data-find]', ({ value }) => {
  for (const column of all('[data-column]')) {
    column.hidden = !column.querySelector('strong')?.textContent?.toLowerCase().includes(value.trim().toLowerCase());
  }
  countPicked();
});

listen('click', '[data-pick-all]', ({ checked }) => {
  for (const box of shownBoxes()) box.checked = checked;
  countPicked();
});

listen('click', '[data-pick]', (box, event) => {
  const boxes = shownBoxes();
  if (event instanceof MouseEvent && event.shiftKey && lastPicked && boxes.includes(lastPicked)) {
    const ends = [boxes.indexOf(lastPicked), boxes.indexOf(box)];
    for (const between of boxes.slice(Math.min(...ends), Math.max(...ends))) between.checked = box.checked;
  }
  lastPicked = box;
  countPicked();
});

listen('click', '[data-apply]', setPicked);

listen('keydown', '.bulk-edit input', (input, event) => {
  if (!(event instanceof KeyboardEvent) || event.key !== 'Enter') return;
  event.preventDefault();
  if (input.dataset.sets) setPicked(input);
});

function listen(name: string, selector: string, listener: (control: HTMLInputElement, event: Event) => void): void {
  const handle = (event: Event): void => {
    const control = event.target instanceof Element && event.target.closest<HTMLInputElement>(selector);
    if (control) listener(control, event);
  };
  document.addEventListener(name, handle, { capture: true });
}

function countPicked(): void {
  const count = pickedColumns().length;
  for (const legend of all('[data-picked]')) legend.textContent = String(count);
  for (const tools of all('.bulk-edit fieldset')) tools.hidden = count === 0;
  for (const box of all<HTMLInputElement>('[data-pick-all]')) box.checked = count > 0 && count === shownBoxes().length;
}

function setPicked({ form }: HTMLInputElement): void {
  for (const setting of all<Control>('[data-sets]').filter(({ value }) => value !== '')) {
    for (const column of pickedColumns()) {
      const field = column.querySelector<Control>(`[name="${setting.dataset.sets}"]`);
      if (field) field.value = setting.value;
    }
    setting.value = '';
  }
  form?.dispatchEvent(new Event('change'));
}
