import { borderSetName, type BorderSet } from './border-sets.ts';
import { Geography } from './geography.ts';
import type { PackedLines } from './packing.ts';

const BUILT_IN = {
  osm: () => import('./generated/osm.json'),
  'croatian-claim': () => import('./generated/croatian-claim.json'),
};

const loaded = new WeakMap<PackedLines, Geography>();

/** The same object each time for the same set. */
export async function loadGeography(set: BorderSet = { kind: 'osm' }): Promise<Geography> {
  const data: PackedLines = set.kind === 'custom' ? set.data : (await BUILT_IN[set.kind]()).default;
  if (!loaded.has(data)) loaded.set(data, new Geography(borderSetName(set), data));
  return loaded.get(data)!;
}
