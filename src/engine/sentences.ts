import { COUNTRY_NAMES, NEIGHBOURS, type Country } from '../agreement/countries.ts';
import { formatNumber } from '../plan/text.ts';
import { MAX_MARGIN_DB, type CheckSpec, type TransmitterResult, type Verdict } from './results.ts';

export const VERDICT_NAMES: Record<Verdict, string> = {
  clear: 'Clear',
  'exceeds-alone': 'Exceeds alone',
  'exceeds-in-sum': 'Exceeds in sum',
  'not-covered': 'Not covered',
};

export const VERDICT_MEANINGS: Record<Verdict, string> = {
  clear: 'May be assigned without coordination (§2.2, §2.3)',
  'exceeds-alone': 'Must be coordinated: its own pfd is over a limit (§2.4)',
  'exceeds-in-sum': 'Must be coordinated: it adds to a sum that is over a limit (§3.8)',
  'not-covered': 'The Agreement does not exempt it (§2.4)',
};

const NOT_COVERED = {
  tdd: 'TDD is not exempt from coordination (§2.4)',
  'out-of-band': 'The carrier is not wholly inside the Agreement’s band (§2.4)',
  outside: 'The station is outside the four countries',
};

/** "at 25 km inside Hungary". */
export function describeTestLine({ to, depthKm }: Pick<CheckSpec, 'to' | 'depthKm'>): string {
  return depthKm > 0 ? `at ${depthKm} km inside ${COUNTRY_NAMES[to]}` : `at the border of ${COUNTRY_NAMES[to]}`;
}

/** "Serbia to Hungary, channel 19 lower, §3.4". */
export function describeCheck({ from, to, channel, half, clause }: CheckSpec): string {
  return `${COUNTRY_NAMES[from]} to ${COUNTRY_NAMES[to]}, channel ${channel} ${half}, §${clause}`;
}

/** "8.8 dB over −115 at 25 km inside Hungary (§3.3)". */
export function describeMargin(check: CheckSpec, marginDb: number): string {
  const size = Math.abs(marginDb) < 0.05 ? 'Less than 0.1' : Math.abs(marginDb).toFixed(1);
  return `${size} dB ${marginDb < 0 ? 'over' : 'under'} ${formatNumber(check.limitDb)} ${describeTestLine(check)} (§${check.clause})`;
}

/** A verdict as a sentence. */
export function describeResult({ verdict, notCovered, decider }: TransmitterResult): string {
  if (notCovered) return NOT_COVERED[notCovered];
  if (!decider) return `More than ${MAX_MARGIN_DB} dB under every limit`;
  const margin = describeMargin(decider.check, decider.marginDb);
  return verdict === 'exceeds-in-sum' ? `With others, ${margin.replace('Less', 'less')}` : margin;
}

/** The administrations whose limits it breaks. What the Agreement does not cover is exempt toward no neighbour. */
export function coordinateWith({ failed, notCovered, country }: TransmitterResult): Country[] {
  if (notCovered) return country ? [...NEIGHBOURS[country]] : [];
  return [...new Set(failed.map((check) => check.to))].sort();
}
