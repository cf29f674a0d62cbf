import writeXlsxFile from 'write-excel-file/universal';
import type { Note } from '../types.ts';
import { xmlFitter } from './losses.ts';
import type { Cell, Table } from './rows.ts';

const COLUMN_WIDTHS = { least: 8, most: 48 };

/** A sheet for each table. Every text is a string cell, which no spreadsheet evaluates. */
export async function writeXlsx(tables: readonly Table[]): Promise<{ bytes: Uint8Array; notes: Note[] }> {
  const text = xmlFitter();
  const cellOf = (value: Cell): { value: string; type: StringConstructor; format: '@' } | number | null =>
    typeof value === 'string' ? { value: text.fit(value), type: String, format: '@' } : (value ?? null);
  const sheets = tables.map(({ name, headings, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: headings.map((heading) => {
      const longest = rows.reduce((most, row) => Math.max(most, String(row[heading] ?? '').length), heading.length);
      return { width: Math.min(COLUMN_WIDTHS.most, Math.max(COLUMN_WIDTHS.least, longest + 2)) };
    }),
    data: [
      headings.map((value) => ({ value: text.fit(value), fontWeight: 'bold' as const })),
      ...rows.map((row) => headings.map((heading) => cellOf(row[heading]))),
    ],
  }));
  const blob = await writeXlsxFile(sheets).toBlob();
  return { bytes: new Uint8Array(await blob.arrayBuffer()), notes: text.notes('XLSX cannot hold control characters') };
}
