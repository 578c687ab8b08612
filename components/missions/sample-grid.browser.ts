// Spreads a block that is pasted from a spreadsheet over the cells of the table of samples.

const cellsOf = (row: Element | undefined): HTMLInputElement[] => [
  ...(row?.querySelectorAll<HTMLInputElement>('[name=cells]') ?? []),
];

document.addEventListener('paste', (event) => {
  const { target } = event;
  const text = event.clipboardData?.getData('text/plain').replace(/[\r\n]+$/, '') ?? '';
  if (!(target instanceof HTMLInputElement) || !/[\t\r\n]/.test(text)) return;
  const table = target.closest<HTMLElement>('.sample-grid');
  const notice = table?.closest('form')?.querySelector('[data-paste-problem]');
  if (!table || !notice) return;
  event.preventDefault();

  const rows = [...table.querySelectorAll<HTMLElement>('tbody tr')];
  const top = rows.findIndex((row) => row.contains(target));
  const left = cellsOf(rows[top]).indexOf(target);
  const lines = text.split(/\r\n?|\n/).map((line) => line.split('\t').map((cell) => cell.trim()));
  const named = (name = ''): HTMLElement[] => rows.filter((row) => row.dataset.sample === name);
  // A block that starts with sample names goes by them, in any order. Short numbers are more likely values.
  const isNamed = lines.some(
    ([name = '', ...values]) => values.length > 0 && !/^\d{1,4}$/.test(name) && named(name).length > 0,
  );

  const changes = lines.flatMap((line, down) => {
    const [row, twin] = isNamed ? named(line[0]) : [rows[top + down]];
    return line
      .slice(isNamed ? 1 : 0)
      .map((value, across) => ({ value, cell: twin ? undefined : cellsOf(row)[left + across] }));
  });
  // Half a block would be worse than none.
  const fits = changes.every(({ cell }) => cell);
  notice.textContent = fits ? '' : (table.dataset[isNamed ? 'unknown' : 'tooLarge'] ?? '');
  for (const { cell, value } of fits ? changes : []) {
    if (!cell) continue;
    cell.value = value;
    cell.dispatchEvent(new Event('input', { bubbles: true }));
  }
});
