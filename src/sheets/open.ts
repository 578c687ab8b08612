import { readFile } from 'node:fs/promises';
import { Refusal } from '../refusal.js';
import { defaultLimits, type SheetLimits } from './limits.js';
import type { Cell, Row, Workbook } from './workbook.js';

/** Opens a spreadsheet of any format that Ringnet reads, known by its content. */
export async function openWorkbook(file: string, limits: SheetLimits = defaultLimits): Promise<Workbook> {
  const bytes = await readFile(file);
  if (bytes.length === 0) throw new Refusal('The file is empty.');
  if (bytes.length > limits.fileBytes) throw new Refusal('The file is too large.', 'too-large');
  const XLSX = await import('@e965/xlsx');
  const format = bytes[0] === 0x50 && bytes[1] === 0x4b ? 'xlsx' : bytes[0] === 0xd0 ? 'xls' : 'csv';
  const read = (): ReturnType<typeof XLSX.read> => {
    try {
      const text = format === 'csv' && bytes[0] !== 0xff && !bytes.toString().includes('\ufffd');
      return XLSX.read(text ? bytes.toString().replace(/^\ufeff/, '') : bytes, {
        type: text ? 'string' : 'buffer',
        dense: true,
        cellNF: true,
        raw: true,
      });
    } catch (error) {
      throw new Refusal(/password/.test(String(error)) ? 'The file is password-protected.' : 'The file is damaged.');
    }
  };
  const book = read();
  const epoch = book.Workbook?.WBProps?.date1904 ? 1904 : 1900;
  const cellOf = (cell: import('@e965/xlsx').CellObject | undefined): Cell => {
    if (cell?.t === 'e') return { error: cell.w ?? '#N/A' };
    if (typeof cell?.v === 'string') return cell.v.trim() || null;
    if (typeof cell?.v === 'number' && cell.z && XLSX.SSF.is_date(cell.z)) {
      return { date: new Date((cell.v - (epoch === 1904 ? 24_107 : 25_569)) * 86_400_000).toISOString().slice(0, 10) };
    }
    return typeof cell?.v === 'number' || typeof cell?.v === 'boolean' ? cell.v : null;
  };
  const sheets = book.SheetNames.map((name, index) => ({
    number: index + 1,
    name,
    hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    async *rows(): AsyncIterable<Row[]> {
      const rows: Row[] = [];
      book.Sheets[name]?.['!data']?.forEach((stored, at) => {
        const cells = Array.from(stored ?? [], cellOf);
        while (cells.at(-1) === null) cells.pop();
        if (cells.length > 0) rows.push({ number: at + 1, cells });
      });
      if (rows.length > 0) yield rows;
    },
  }));
  return { format, sheets, epoch, assumptions: [], close: async () => {} };
}
