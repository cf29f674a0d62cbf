import { InputError } from '../../plan/errors.ts';
import { countryNamed } from '../country-names.ts';
import { RESULT_HEADINGS } from '../export/columns.ts';
import type { Ledger } from '../import/ledger.ts';
import type { Choices, RowDraft } from '../import/types.ts';
import { excerpt } from '../plain-number.ts';
import { NumberReader } from '../table/cells.ts';
import { assignColumns } from '../table/columns.ts';
import type { Cell } from '../table/fields.ts';
import { MAX_COLUMNS } from '../table/header.ts';
import { guessMeaning } from '../table/headings.ts';
import { columnSetsOf } from '../table/links.ts';
import { RowReader, type ColumnSet } from '../table/row.ts';
import { noteUnread } from '../table/sheet.ts';
import { KIND_PROPERTY, type Feature } from './features.ts';

/** Results, looks, and what GIS programs add to every feature. */
const PASSED_OVER = new RegExp(
  `^(${[KIND_PROPERTY, ...RESULT_HEADINGS].join('|')}|f?id|description|(marker|stroke|fill|icon|label|style).*)$`,
  'i',
);
/** The geometry gives the position. */
const POSITION_FIELDS = /^(lat|lon|position$|x$|y$|easting|northing)/;

const cellOf = (value: unknown): Cell =>
  typeof value === 'number'
    ? value
    : typeof value === 'string'
      ? value.trim()
      : (JSON.stringify(value ?? undefined) ?? '');

function tableOf(features: readonly Feature[]): { headings: string[]; rows: Cell[][] } {
  const headings: string[] = [];
  const indexes = new Map<string, number | undefined>();
  const rows = features.map(({ properties }) => {
    const row: Cell[] = [];
    for (const [name, value] of Object.entries(properties)) {
      const key = name.trim().toLowerCase();
      if (!indexes.has(key)) {
        const isRead = !PASSED_OVER.test(key) && !POSITION_FIELDS.test(guessMeaning(name)?.field ?? '');
        indexes.set(key, isRead ? headings.push(name.trim()) - 1 : undefined);
        if (headings.length > MAX_COLUMNS)
          throw new InputError(`The features have over ${MAX_COLUMNS} different properties.`);
      }
      const index = indexes.get(key);
      if (index !== undefined) row[index] ||= cellOf(value);
    }
    return row;
  });
  return { headings, rows };
}

/** Reads properties as the columns of a station table, with its headings, units and questions. Gives a reader by index. */
export function propertyReader(
  features: readonly Feature[],
  choices: Choices,
  ledger: Ledger,
): (index: number) => RowDraft & { far?: RowDraft } {
  const { headings, rows } = tableOf(features);
  const areLines =
    features.some(({ lines }) => lines.length > 0) && headings.some((heading) => guessMeaning(heading)?.end === 'b');
  const columns = assignColumns(headings, rows, choices, ledger, areLines);
  noteUnread(columns, ledger, ['property', 'properties']);
  const [nearSet, farSet] = columnSetsOf(columns, areLines ? 'b' : undefined, ledger);
  const [pointSet] = columnSetsOf(columns, undefined, ledger);
  const table = { numbers: new NumberReader(columns, ',', choices, ledger), ledger, isText: false };
  const draftOf = (index: number, set: ColumnSet): RowDraft => {
    const { place } = features[index]!;
    const reader = new RowReader(place, rows[index]!, set, table);
    const draft = reader.draft();
    const name = draft.values.name ?? draft.values.site;
    if (name !== undefined) draft.values.name = name;
    const declared = reader.cell('country')?.toString();
    const country = declared && countryNamed(declared);
    if (country) draft.values.country = country;
    else if (declared)
      ledger.note(`The country ${excerpt(declared)} is not one of the four, so the position decides.`, place);
    return draft;
  };
  return (index) =>
    farSet && features[index]!.lines.length > 0
      ? { ...draftOf(index, nearSet!), far: draftOf(index, farSet) }
      : draftOf(index, pointSet!);
}
