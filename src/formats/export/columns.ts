import { SYSTEMS } from '../../agreement/clauses.ts';
import { COUNTRIES } from '../../agreement/countries.ts';
import { DUPLEX_MODES, POLARISATIONS, ROLES, STATUSES, type Transmitter } from '../../plan/types.ts';

export interface Column {
  heading: string;
  field: Exclude<keyof Transmitter, 'id' | 'hcm'>;
  /** A flag is written `yes` or left empty. A list holds the words allowed. */
  kind: 'text' | 'number' | 'flag' | readonly string[];
}

export const BASIC_COLUMNS: readonly Column[] = [
  { heading: 'name', field: 'name', kind: 'text' },
  { heading: 'link', field: 'link', kind: 'text' },
  { heading: 'system', field: 'system', kind: SYSTEMS },
  { heading: 'lat', field: 'lat', kind: 'number' },
  { heading: 'lon', field: 'lon', kind: 'number' },
  { heading: 'country', field: 'country', kind: COUNTRIES },
  { heading: 'frequency_mhz', field: 'frequencyMhz', kind: 'number' },
  { heading: 'bandwidth_mhz', field: 'bandwidthMhz', kind: 'number' },
  { heading: 'power_dbm', field: 'powerDbm', kind: 'number' },
  { heading: 'loss_db', field: 'lossDb', kind: 'number' },
  { heading: 'gain_dbi', field: 'gainDbi', kind: 'number' },
  { heading: 'pattern', field: 'pattern', kind: 'text' },
  { heading: 'diameter_m', field: 'diameterM', kind: 'number' },
  { heading: 'beamwidth_deg', field: 'beamwidthDeg', kind: 'number' },
  { heading: 'azimuth_deg', field: 'azimuthDeg', kind: 'number' },
  { heading: 'duplex', field: 'duplex', kind: DUPLEX_MODES },
];

/** What Borderflux adds to the station table, and reads back. */
const FURTHER_COLUMNS: readonly Column[] = [
  { heading: 'role', field: 'role', kind: ROLES },
  { heading: 'site', field: 'site', kind: 'text' },
  { heading: 'operator', field: 'operator', kind: 'text' },
  { heading: 'reference', field: 'reference', kind: 'text' },
  { heading: 'height_m', field: 'heightM', kind: 'number' },
  { heading: 'ground_m', field: 'groundM', kind: 'number' },
  { heading: 'tilt_deg', field: 'tiltDeg', kind: 'number' },
  { heading: 'polarisation', field: 'polarisation', kind: POLARISATIONS },
  { heading: 'noise_figure_db', field: 'noiseFigureDb', kind: 'number' },
  { heading: 'threshold_dbm', field: 'thresholdDbm', kind: 'number' },
  { heading: 'required_margin_db', field: 'requiredMarginDb', kind: 'number' },
  { heading: 'status', field: 'status', kind: STATUSES },
  { heading: 'hidden', field: 'hidden', kind: 'flag' },
  { heading: 'excluded', field: 'excluded', kind: 'flag' },
  { heading: 'locked', field: 'locked', kind: 'flag' },
  { heading: 'remarks', field: 'remarks', kind: 'text' },
];

export const STATION_COLUMNS: readonly Column[] = [...BASIC_COLUMNS, ...FURTHER_COLUMNS];

/** These follow the station's own columns. They are worked out afresh, so readers pass over them. */
export const RESULT_HEADINGS = [
  'verdict',
  'margin_db',
  'own_margin_db',
  'judged_in',
  'coordinate_with',
  'finding',
  'border_set',
] as const;

const FORMULA_START = /^'*[\s]*[=+\-@]/;

/** An apostrophe in front keeps a spreadsheet from taking a CSV cell for a formula. */
export function guardText(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** Undoes {@link guardText}. For the text cells of CSV and TSV files; XLSX cells are typed and need no guard. */
export function unguardText(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}
