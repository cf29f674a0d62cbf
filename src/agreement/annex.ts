import type { Country } from './countries.ts';

/** The seven zones of the Annex, in its column order. */
export const ZONES = ['HNG-ROU', 'ROU-SRB', 'HNG-ROU-SRB', 'HNG-SRB', 'HNG-HRV-SRB', 'HRV-SRB', 'HNG-HRV'] as const;
export type Zone = (typeof ZONES)[number];

/** Annex (§3.1): for each channel, its owner in each of {@link ZONES}. An owner has both half-bands. */
const OWNERS: Record<number, readonly Country[]> = {
  15: ['ROU', 'ROU', 'ROU', 'SRB', 'SRB', 'SRB', 'HNG'],
  16: ['HNG', 'SRB', 'HNG', 'HNG', 'HNG', 'HRV', 'HNG'],
  17: ['HNG', 'SRB', 'SRB', 'SRB', 'HRV', 'HRV', 'HRV'],
  18: ['ROU', 'SRB', 'SRB', 'SRB', 'SRB', 'SRB', 'HRV'],
  19: ['HNG', 'ROU', 'HNG', 'HNG', 'HNG', 'SRB', 'HNG'],
  20: ['ROU', 'ROU', 'ROU', 'HNG', 'HRV', 'HRV', 'HRV'],
  21: ['ROU', 'ROU', 'ROU', 'SRB', 'SRB', 'SRB', 'HNG'],
  22: ['HNG', 'ROU', 'HNG', 'HNG', 'HNG', 'HRV', 'HNG'],
  23: ['HNG', 'SRB', 'SRB', 'SRB', 'HRV', 'HRV', 'HRV'],
  24: ['ROU', 'SRB', 'SRB', 'SRB', 'SRB', 'SRB', 'HRV'],
  25: ['ROU', 'ROU', 'ROU', 'HNG', 'HNG', 'SRB', 'HNG'],
  26: ['HNG', 'SRB', 'HNG', 'HNG', 'HRV', 'HRV', 'HRV'],
  27: ['ROU', 'SRB', 'SRB', 'SRB', 'SRB', 'SRB', 'HNG'],
  28: ['HNG', 'ROU', 'HNG', 'HNG', 'HNG', 'HRV', 'HNG'],
  29: ['ROU', 'ROU', 'ROU', 'SRB', 'HRV', 'HRV', 'HRV'],
  30: ['HNG', 'SRB', 'SRB', 'SRB', 'SRB', 'SRB', 'HRV'],
  31: ['HNG', 'SRB', 'HNG', 'HNG', 'HNG', 'SRB', 'HNG'],
  32: ['ROU', 'ROU', 'ROU', 'HNG', 'HRV', 'HRV', 'HRV'],
};

/** A case-by-case accommodation of the Annex (§2.6). */
export interface OwnerChange {
  zone: Zone;
  channel: number;
  owner: Country;
}

export function ownerOf(zone: Zone, channel: number, changes: readonly OwnerChange[] = []): Country {
  const owner =
    changes.findLast((change) => change.zone === zone && change.channel === channel)?.owner ??
    OWNERS[channel]?.[ZONES.indexOf(zone)];
  if (!owner) throw new RangeError(`The Annex has no channel ${channel}.`);
  return owner;
}

export function countriesOf(zone: Zone): Country[] {
  return zone.split('-') as Country[];
}

/** The zone of exactly these countries, if the Annex has one. */
export function zoneOf(...countries: Country[]): Zone | undefined {
  const name = countries.toSorted().join('-');
  return ZONES.find((zone) => zone === name);
}
