import { BAND_MHZ } from '../../agreement/channels.ts';
import { InputError } from '../../plan/errors.ts';
import { countOf } from '../../plan/text.ts';
import type { Equipment, Plan } from '../../plan/types.ts';
import { antennaProblem, BUILT_IN_PATTERNS, type AntennaTable } from '../../radio/antenna.ts';

/** Readers match names whatever their case and punctuation, so `f699` would be taken for `F.699`. */
function isBuiltInName(name: string): boolean {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s._-]/g, '');
  return BUILT_IN_PATTERNS.some((pattern) => bare(pattern) === bare(name));
}

function isTaken(name: string, library: readonly AntennaTable[]): boolean {
  return library.some((table) => table.name.toLowerCase() === name.toLowerCase());
}

/** The wanted name, or the first of `name (2)`, `name (3)`… that is neither built in nor in the library. */
export function freeAntennaName(wanted: string, library: readonly AntennaTable[]): string {
  let name = wanted;
  for (let count = 2; isBuiltInName(name) || isTaken(name, library); count++) name = `${wanted} (${count})`;
  return name;
}

/** Adds tables, and gives the name that each has in the library. One that is already there is not added again. */
export function addAntennas(plan: Plan, tables: readonly AntennaTable[]): { plan: Plan; names: string[] } {
  const antennas = [...plan.antennas];
  const contentOf = ({ fileName, gainDbi, frequencyMhz, points }: AntennaTable): string =>
    JSON.stringify([fileName, gainDbi, frequencyMhz, points]);
  const names = tables.map((table) => {
    const twin = antennas.find((other) => other.name.startsWith(table.name) && contentOf(other) === contentOf(table));
    if (!twin) antennas.push({ ...table, name: freeAntennaName(table.name, antennas) });
    return (twin ?? antennas.at(-1)!).name;
  });
  return { plan: antennas.length > plan.antennas.length ? { ...plan, antennas } : plan, names };
}

/** "3 transmitters and 1 preset", or nothing if the pattern is not in use. */
export function describeUse(plan: Plan, name: string): string {
  const count = (users: readonly Equipment[], noun: string): string[] => {
    const { length } = users.filter(({ pattern }) => pattern === name);
    return length > 0 ? [countOf(length, noun)] : [];
  };
  return [...count(plan.transmitters, 'transmitter'), ...count(plan.presets, 'preset')].join(' and ');
}

/** Transmitters and presets follow the antenna to its new name. */
export function renameAntenna(plan: Plan, from: string, wanted: string): Plan {
  const name = wanted.trim();
  if (name === from) return plan;
  if (!name) throw new InputError('An antenna needs a name.');
  if (isBuiltInName(name)) throw new InputError(`"${name}" is the name of a built-in pattern.`);
  if (
    isTaken(
      name,
      plan.antennas.filter((table) => table.name !== from),
    )
  )
    throw new InputError(`The library already has an antenna named "${name}".`);
  const follow = <T extends Equipment>(user: T): T => (user.pattern === from ? { ...user, pattern: name } : user);
  return {
    ...plan,
    antennas: plan.antennas.map((table) => (table.name === from ? { ...table, name } : table)),
    transmitters: plan.transmitters.map(follow),
    presets: plan.presets.map(follow),
  };
}

/** An antenna that is in use can only be removed by naming the pattern that takes its place. */
export function removeAntenna(plan: Plan, name: string, replacement?: string): Plan {
  const antennas = plan.antennas.filter((table) => table.name !== name);
  const replace = <T extends Equipment & { name: string; frequencyMhz?: number }>(user: T): T => {
    if (user.pattern !== name) return user;
    if (!replacement) throw new InputError(`"${name}" is used by ${describeUse(plan, name)}.`);
    const changed = { ...user, pattern: replacement };
    const problem = antennaProblem({ frequencyMhz: BAND_MHZ.upper[1], ...changed }, antennas);
    if (problem) throw new InputError(`${user.name} cannot use ${replacement}: ${problem.message}.`);
    return changed;
  };
  return { ...plan, antennas, transmitters: plan.transmitters.map(replace), presets: plan.presets.map(replace) };
}
