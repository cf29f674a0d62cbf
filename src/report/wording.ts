import { COUNTRY_NAMES, NEIGHBOURS, type Country } from '../agreement/countries.ts';
import type { TransmitterResult } from '../engine/results.ts';
import { formatNumber, listOf } from '../plan/text.ts';
import type { Column } from './model.ts';
import type { Scope, Subject } from './scope.ts';

export const AGREEMENT =
  'the Agreement between the Administrations of Croatia, Hungary, Romania and Serbia on fixed wireless systems in the bands 27940.5–28444.5 MHz and 28948.5–29452.5 MHz';

export const DISCLAIMER = 'This is a calculation, not the decision of an administration.';

export const NUMBER_COLUMN: Column = { label: 'No.', width: 28, isNumber: true };
export const SYMBOL_COLUMN: Column = { label: '', width: 14 };

export function formatDate(date: Date): string {
  return date.toLocaleDateString('en-GB', { day: 'numeric', month: 'long', year: 'numeric' });
}

export function documentName({ options: { kind, neighbour } }: Scope): string {
  if (kind === 'request') return `Coordination request to ${COUNTRY_NAMES[neighbour!]}`;
  return kind === 'summary' ? 'Coordination report, summary' : 'Coordination report';
}

/** A term of a budget: two decimals, and never "−0.00". */
export function formatDb(valueDb: number): string {
  return formatNumber(Math.abs(valueDb) < 0.005 ? 0 : valueDb, 2);
}

/** "Palić (No. 6)". */
export function cite({ number, transmitter }: Subject): string {
  return `${transmitter.name} (No. ${number})`.trim();
}

/** "No. 3, 5 and 8", cut short after `most`. */
export function citeNumbers(subjects: readonly Subject[], most = Infinity): string {
  const numbers = subjects.slice(0, most).map(({ number }) => String(number));
  return `No. ${listOf(subjects.length > most ? [...numbers, `${subjects.length - most} more`] : numbers)}`;
}

/** With whom and under which paragraph a transmitter must be coordinated. What is not covered is exempt toward nobody. */
export function dutiesOf(scope: Scope, result: TransmitterResult): { to: Country; paragraph: string }[] {
  const { country, notCovered, failed, verdict } = result;
  const neighbours = scope.isRequest ? [scope.options.neighbour!] : country ? NEIGHBOURS[country] : [];
  return neighbours.flatMap((to) => {
    if (notCovered) return [{ to, paragraph: '§2.4' }];
    const clauses = new Set(failed.filter((check) => check.to === to).map(({ clause }) => `§${clause}`));
    return [...clauses]
      .sort()
      .map((clause) => ({ to, paragraph: verdict === 'exceeds-in-sum' ? `${clause}, §3.8` : clause }));
  });
}

/** "Hungary (§3.4) and Romania (§3.2)". */
export function describeDuties(scope: Scope, result: TransmitterResult): string {
  return listOf(dutiesOf(scope, result).map(({ to, paragraph }) => `${COUNTRY_NAMES[to]} (${paragraph})`));
}
