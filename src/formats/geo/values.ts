import { InputError } from '../../plan/errors.ts';
import { countryNamed } from '../country-names.ts';
import { RESULT_HEADINGS, STATION_COLUMNS, type Column } from '../export/columns.ts';
import { excerpt, plainNumber } from '../plain-number.ts';
import type { Draft } from '../types.ts';
import { KIND_PROPERTY, type Feature } from './features.ts';

const COLUMNS = new Map(STATION_COLUMNS.map((column) => [column.heading, column]));
/** Results, looks, and what GIS programs add to every feature. */
const PASSED_OVER = new RegExp(
  `^(${[KIND_PROPERTY, ...RESULT_HEADINGS].join('|')}|f?id|description|(marker|stroke|fill|icon|label|style).*)$`,
  'i',
);

function valueOf({ heading, field, kind }: Column, text: string): string | number | boolean | undefined {
  if (kind === 'text') return text;
  if (kind === 'flag') return /^(yes|true|1)$/i.test(text.trim()) || undefined;
  const value =
    kind === 'number'
      ? plainNumber(text)
      : field === 'country'
        ? countryNamed(text)
        : kind.find((word) => word.toLowerCase() === text.trim().toLowerCase());
  if (value !== undefined) return value;
  throw new InputError(
    `${heading} should be ${kind === 'number' ? 'a number' : kind.join(' or ')}, not ${excerpt(text)}.`,
  );
}

/** The properties that are named as in the station table. The names of the others are added to `unused`. */
export function valuesOf({ properties }: Feature, unused: Set<string>): Draft['values'] {
  const values: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(properties)) {
    if (value === null || value === '') continue;
    const column = COLUMNS.get(name.trim().toLowerCase());
    if (column) values[column.field] = valueOf(column, typeof value === 'string' ? value : JSON.stringify(value));
    else if (!PASSED_OVER.test(name)) unused.add(name);
  }
  return values;
}
