import type { PackedLines } from './packing.ts';

/** The borders that a plan is judged against: a built-in set, or the user's own outlines with their test lines. */
export type BorderSet =
  { kind: 'osm' } | { kind: 'croatian-claim' } | { kind: 'custom'; name: string; data: PackedLines };

export const BUILT_IN_BORDER_NAMES = {
  osm: 'OpenStreetMap, Danube along the river',
  'croatian-claim': 'OpenStreetMap, Danube along Croatia’s cadastral line',
};

export const MAP_CREDITS = '© OpenStreetMap contributors (ODbL) · GeoNames (CC BY 4.0) · Natural Earth';

export function borderSetName(set: BorderSet): string {
  return set.kind === 'custom' ? set.name : BUILT_IN_BORDER_NAMES[set.kind];
}
