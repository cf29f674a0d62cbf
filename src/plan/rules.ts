import { ownerOf, type OwnerChange, type Zone } from '../agreement/annex.ts';
import { ATTENUATION_DB_PER_KM, CLAUSES, PFD_UNIT, type Clause, type ClauseId } from '../agreement/clauses.ts';
import { COUNTRY_NAMES, type Country } from '../agreement/countries.ts';
import { formatNumber } from './text.ts';
import type { Override, Plan, Settings } from './types.ts';

/** The Agreement's figures as they hold for one plan. */
export interface Rules extends Settings {
  clauses: Record<ClauseId, Clause>;
  attenuationDbPerKm: number;
  ownerChanges: OwnerChange[];
}

export function rulesOf({ settings, overrides }: Pick<Plan, 'settings' | 'overrides'>): Rules {
  const rules: Rules = {
    ...settings,
    clauses: structuredClone(CLAUSES),
    attenuationDbPerKm: ATTENUATION_DB_PER_KM,
    ownerChanges: [],
  };
  for (const override of overrides) {
    if (override.kind === 'owner') rules.ownerChanges.push(override);
    else if (override.kind === 'limit') rules.clauses[override.clause].limitDb = override.limitDb;
    else if (override.kind === 'distance') rules.clauses[override.clause].depthKm = override.depthKm;
    else rules.attenuationDbPerKm = override.attenuationDbPerKm;
  }
  return rules;
}

/** A channel is preferential only if every zone that applies gives it to the country. */
export function isPreferential(country: Country, zones: readonly Zone[], channel: number, rules: Rules): boolean {
  return zones.every((zone) => ownerOf(zone, channel, rules.ownerChanges) === country);
}

/** What an override changes, without its reason. */
export function describeOverride(override: Override): string {
  switch (override.kind) {
    case 'owner':
      return `Channel ${override.channel} in zone ${override.zone} belongs to ${COUNTRY_NAMES[override.owner]} (Annex: ${COUNTRY_NAMES[ownerOf(override.zone, override.channel)]})`;
    case 'limit':
      return `The limit of §${override.clause} is ${formatNumber(override.limitDb)} ${PFD_UNIT} (Agreement: ${formatNumber(CLAUSES[override.clause].limitDb)})`;
    case 'distance':
      return `The distance of §${override.clause} is ${override.depthKm} km (Agreement: ${CLAUSES[override.clause].depthKm} km)`;
    case 'attenuation':
      return `The attenuation is ${override.attenuationDbPerKm} dB/km (Agreement: ${ATTENUATION_DB_PER_KM} dB/km)`;
  }
}

/** Adds an override, in place of any for the same figure. */
export function withOverride(plan: Plan, added: Override): Plan {
  const figureOf = (override: Override): string =>
    override.kind === 'owner'
      ? `${override.zone} ${override.channel}`
      : `${override.kind} ${'clause' in override ? override.clause : ''}`;
  return { ...plan, overrides: [...plan.overrides.filter((held) => figureOf(held) !== figureOf(added)), added] };
}
