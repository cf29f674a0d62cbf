import { InputError } from '../../plan/errors.ts';
import { rangeProblem, RANGES } from '../../plan/ranges.ts';
import type { AntennaTable } from '../../radio/antenna.ts';
import { freeAntennaName } from './library.ts';
import { filledLines, type FoundAntenna } from './lines.ts';
import { isMsi, readMsi } from './msi.ts';
import { isNsma, readNsma } from './nsma.ts';
import { isTwoColumns, readTwoColumns } from './two-columns.ts';

const SNIFF_CHARACTERS = 20_000;
const MAX_ANTENNAS = 500;
/** A pattern measured outside this range says little about the same antenna in the band. */
const NEAR_BAND_MHZ = [24_000, 33_000] as const;

/** Goes by content alone. */
export function isAntennaText(text: string): boolean {
  const lines = filledLines(text.slice(0, SNIFF_CHARACTERS));
  return isNsma(lines) || isMsi(lines) || isTwoColumns(lines);
}

function findAntennas(text: string): FoundAntenna[] {
  const lines = filledLines(text);
  const found = isNsma(lines) ? readNsma(lines) : isMsi(lines) ? readMsi(lines) : [readTwoColumns(lines)];
  if (found.length > MAX_ANTENNAS) throw new InputError(`it holds more than ${MAX_ANTENNAS} antennas`);
  for (const { gainDbi, frequencyMhz, warnings } of found) {
    const problem = gainDbi === undefined ? undefined : rangeProblem(gainDbi, RANGES.gainDbi);
    if (problem) throw new InputError(`the gain ${problem}`);
    if (frequencyMhz && (frequencyMhz < NEAR_BAND_MHZ[0] || frequencyMhz > NEAR_BAND_MHZ[1]))
      warnings.push(`The pattern is for ${frequencyMhz} MHz, far from the 28 GHz band.`);
  }
  return found;
}

/** MSI, NSMA or two columns. Each table is named for its model, if it names one. A refusal is a clause, not a sentence. */
export function readAntennaText(text: string, defaultName: string): AntennaTable[] {
  const found = findAntennas(text);
  const tables: AntennaTable[] = [];
  for (const { model, ...antenna } of found) {
    const stem = model || defaultName;
    const isShared = antenna.frequencyMhz && found.filter((other) => other.model === model).length > 1;
    const name = freeAntennaName(isShared ? `${stem} @ ${antenna.frequencyMhz} MHz` : stem, tables);
    tables.push({ name, ...antenna });
  }
  return tables;
}

/** The antennas of a file. One that names no model is named for the file. */
export function readAntennas(text: string, path: string): AntennaTable[] {
  const fileName = path.split(/[\\/]/).at(-1)!;
  try {
    const tables = readAntennaText(text, fileName.replace(/(?<=.)\.[a-z]\w*$/i, '') || 'Antenna');
    return tables.map((table) => ({ ...table, fileName }));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${fileName}: ${error.message}.`) : error;
  }
}
