import { DISH_FROM_DBI } from '../../plan/links.ts';
import { foldText } from '../../plan/text.ts';
import { BUILT_IN_PATTERNS, type AntennaTable } from '../../radio/antenna.ts';

const bare = (text: string): string => foldText(text).replace(/[^\p{L}\d]/gu, '');
const withoutSuffix = (fileName: string): string => fileName.replace(/\.[a-z]\w{1,3}$/i, '');

/** `ITU-R F.699-8`, `f699`, `ETSI class 3`, `omnidirectional`. */
function builtInNamed(text: string): string | undefined {
  const name = bare(text.replace(/(699|1245|1336)-\d+$/, '$1'))
    .replace(/^(rec)?(itur?)?f?(?=699|1245|1336)/, 'f')
    .replace(/^(etsi)?class/, 'etsi')
    .replace(/^omni.*/, 'omni');
  return BUILT_IN_PATTERNS.find((pattern) => bare(pattern) === name);
}

/** The patterns that a name may mean: a built-in one, or antennas of the library by their name or their file's. */
export function patternsNamed(text: string, library: readonly AntennaTable[]): string[] {
  if (library.some(({ name }) => name === text)) return [text];
  const fileName = text.split(/[\\/]/).at(-1)!;
  const tests: ((table: AntennaTable) => boolean)[] = [
    (table) => table.fileName?.toLowerCase() === fileName.toLowerCase(),
    (table) => bare(table.name) === bare(text),
    (table) => bare(table.name.replace(/ @ [\d.]+ MHz$/, '')) === bare(text),
    (table) => bare(`${table.maker}${table.name}`) === bare(text),
    (table) => !!table.fileName && bare(withoutSuffix(table.fileName)) === bare(withoutSuffix(fileName)),
  ];
  const found = tests.map((test) => library.filter(test)).find((tables) => tables.length > 0);
  const builtIn = builtInNamed(text);
  if (builtIn && (!found || builtIn === text)) return [builtIn];
  return found?.map(({ name }) => name) ?? [];
}

/** The pattern of a transmitter that names none, and why. */
export function defaultPattern(gainDbi: number, beamwidthDeg: number | undefined): [pattern: string, reason: string] {
  if (gainDbi >= DISH_FROM_DBI) return ['F.699', `a gain of ${DISH_FROM_DBI} dBi or more`];
  return beamwidthDeg === undefined
    ? ['omni', `a gain under ${DISH_FROM_DBI} dBi and no beamwidth`]
    : ['F.1336', `a beamwidth and a gain under ${DISH_FROM_DBI} dBi`];
}
