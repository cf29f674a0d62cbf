import Papa from 'papaparse';
import { guardText } from './columns.ts';
import type { Table } from './rows.ts';

/** UTF-8 with a byte-order mark, without which Excel takes it for the local code page. */
export function writeDelimited({ headings, rows }: Table, delimiter: ',' | '\t'): Uint8Array {
  const data = rows.map((row) =>
    headings.map((heading) => (typeof row[heading] === 'string' ? guardText(row[heading]) : row[heading])),
  );
  // A spreadsheet may be set to split at any of these.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[,;\t]/.test(cell);
  return new TextEncoder().encode(
    `\uFEFF${Papa.unparse([headings.map(guardText), ...data], { delimiter, quotes })}\r\n`,
  );
}
