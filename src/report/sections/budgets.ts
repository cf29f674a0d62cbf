import { PFD_UNIT } from '../../agreement/clauses.ts';
import { blamedSum } from '../../engine/check.ts';
import { budgetOf, explainCheck, type Budget, type Contributor, type Explanation } from '../../engine/explain.ts';
import { marginDbOf } from '../../engine/exposure.ts';
import { profileOf } from '../../engine/profile.ts';
import { describeCheck, describeMargin } from '../../engine/sentences.ts';
import { toLonLat } from '../../geo/geodesy.ts';
import { countOf, formatMargin, formatNumber, formatPosition } from '../../plan/text.ts';
import { fromDb, toDb } from '../../radio/decibels.ts';
import { profileChart } from '../figures/chart.ts';
import { heading, numberColumn, paragraph, together, type Block, type Cell, type Column, type Section, type Table } from '../model.ts';
import type { Case, Scope, Subject } from '../scope.ts';
import { cite, formatDb, NUMBER_COLUMN } from '../wording.ts';

/** Contributors with less than this share of a sum go into one line, unless they are to be coordinated. */
const MINOR_SHARE = 0.005;
const MOST_LINES = 12;

/** Inputs first, then the terms in the order of the formula, each headed by the sign that it is added with. */
export const BUDGET_COLUMNS: readonly Column[] = [
  numberColumn('Distance\nm', 42),
  numberColumn('Off axis\n°', 41),
  numberColumn('Width\nMHz', 29),
  numberColumn('Power\ndBW', 33),
  numberColumn('− Loss\ndB', 31),
  numberColumn('+ Gain\ndBi', 33),
  numberColumn('− Band-\nwidth, dB', 39),
  numberColumn('− Sprea-\nding, dB', 37),
  numberColumn('− Absorp-\ntion, dB', 41),
  numberColumn('= pfd', 38),
];

export function budgetCells(budget: Budget): Cell[] {
  const { distanceM, offAxisDeg, bandwidthMhz, powerDbm, lossDb, gainDbi, bandwidthDb, spreadingDb, absorptionDb } = budget;
  return [
    formatNumber(distanceM, distanceM < 1000 ? 2 : 0),
    formatNumber(Math.abs(offAxisDeg) < 5e-4 ? 0 : offAxisDeg, 3),
    formatNumber(Number(bandwidthMhz.toFixed(3))),
    ...[powerDbm - 30, lossDb, gainDbi, bandwidthDb, spreadingDb, absorptionDb].map(formatDb),
    { text: formatDb(budget.pfdDb), bold: true },
  ];
}

function formatShare(share: number): string {
  return share < 0.0005 ? '< 0.1' : (100 * share).toFixed(1);
}

function explain({ checker }: Scope, { check, guest }: Case): Explanation {
  const exposure = check.guests.find(({ source }) => source === guest?.station.source);
  const at = exposure && blamedSum(check, exposure).at;
  return explainCheck(checker, check.target.spec.key, { at, withId: guest?.transmitter.id })!;
}

/** Those that get a line of their own. */
function namedContributors(scope: Scope, { check }: Case, { contributors }: Explanation): Contributor[] {
  const blamedIds = new Set([...check.blame.keys()].map(({ source }) => source.transmitter.id));
  return contributors
    .filter(({ id, share }) => scope.named(id) && (share >= MINOR_SHARE || (blamedIds.has(id) && scope.isSubject(id))))
    .slice(0, MOST_LINES);
}

/** Transmitters outside the report's scope that its budgets name. */
export function otherContributors(scope: Scope): Subject[] {
  if (scope.isRequest || scope.subjects.length === scope.checker.plan.transmitters.length) return [];
  const ids = scope.cases.flatMap((one) => namedContributors(scope, one, explain(scope, one)).map(({ id }) => id));
  return [...new Set(ids)]
    .filter((id) => !scope.isSubject(id))
    .map((id) => scope.named(id)!)
    .sort((a, b) => a.number - b.number);
}

function budgetTable(scope: Scope, { contributors, pfdDb, check, marginDb }: Explanation, named: Contributor[]): Table {
  const total = (name: string, value: string, share = '', isBad = false): Cell[] => [
    '',
    { text: name, bold: true },
    ...BUDGET_COLUMNS.slice(1).map(() => ''),
    { text: value, bold: true, isBad },
    share,
  ];
  const rows = named.map((one) => [String(scope.named(one.id)!.number), one.name, ...budgetCells(one), formatShare(one.share)]);
  const others = contributors.filter((one) => !named.includes(one));
  if (others.length > 0) {
    const pfd = others.reduce((sum, one) => sum + fromDb(one.pfdDb), 0);
    const name = scope.isRequest ? 'Others' : countOf(others.length, 'other');
    rows.push(total(name, formatDb(toDb(pfd)), formatShare(pfd / fromDb(pfdDb))));
  }
  rows.push(total('Sum', formatDb(pfdDb), '100.0'), total('Limit', formatDb(check.limitDb)), total('Margin, dB', formatMargin(marginDb, 2), '', marginDb < 0));
  return { kind: 'table', columns: [NUMBER_COLUMN, { label: 'Contributor' }, ...BUDGET_COLUMNS, numberColumn('Share\n%', 28)], rows };
}

/** Those that the check blames but the budget does not account for, each with a point that shows why. */
function blameTable(scope: Scope, { label, check }: Case, named: Contributor[]): Table | undefined {
  const { target } = check;
  const rows = check.members.flatMap((member): Cell[][] => {
    const { id } = member.source.transmitter;
    const point = check.blame.get(member);
    const isShown = named.some((one) => one.id === id && one.pfdDb >= target.spec.limitDb - 20);
    if (!point || isShown || !scope.isSubject(id)) return [];
    const at = toLonLat(point);
    const { number, transmitter } = scope.named(id)!;
    return [
      [
        String(number),
        transmitter.name,
        marginDbOf(target, member.peak.pfd) < 0 ? 'Alone' : 'In the sum',
        formatPosition(at, 6),
        formatDb(budgetOf(member.source, at, scope.checker.setting.rules.attenuationDbPerKm).pfdDb),
        formatDb(explainCheck(scope.checker, target.spec.key, { at, withId: id })!.pfdDb),
      ],
    ];
  });
  if (rows.length === 0) return undefined;
  return {
    kind: 'table',
    title: `${label}: also to be coordinated, for their part at other points or frequencies`,
    columns: [NUMBER_COLUMN, { label: 'Transmitter' }, { label: 'Exceeds', width: 56 }, numberColumn('At', 120), numberColumn('Own pfd there', 64), numberColumn('Sum there', 54)],
    rows,
  };
}

function* caseBlocks(scope: Scope, one: Case): Generator<Block> {
  const { label, check, guest } = one;
  const { spec } = check.target;
  const explanation = explain(scope, one);
  const { at, frequencyMhz, marginDb, pfdDb } = explanation;
  const named = namedContributors(scope, one, explanation);
  const followed = guest ?? (named[0] && scope.named(named[0].id));
  const profile = profileOf(scope.checker, spec.key, { at, ownId: followed?.transmitter.id })!;
  const ownName = followed && check.members.length + Number(Boolean(guest)) > 1 ? `No. ${followed.number}` : undefined;
  yield together(
    heading(`${label}. ${describeCheck(spec)}`),
    paragraph(
      `${guest ? `With ${cite(guest)} put back into the sum. ` : ''}Worst point ${formatPosition(at, 6)}, at ${formatNumber(Number(frequencyMhz.toFixed(2)))} MHz.`,
      `${marginDb < 0 ? 'Failed' : 'Met, but near'}: ${describeMargin(spec, marginDb).replace('Less', 'less')}.`,
    ),
    { kind: 'figure', drawing: profileChart(profile, pfdDb, ownName) },
    budgetTable(scope, explanation, named),
  );
  const blamed = !guest && blameTable(scope, one, named);
  if (blamed) yield blamed;
}

export function budgetsSection(scope: Scope): Section {
  return {
    title: 'Failed and near checks',
    *blocks() {
      yield paragraph(
        `Each check that is over its limit, or within ${formatNumber(scope.nearDb)} dB of it, is worked out at its worst point. Add the six terms of a line, with the signs in the headings, to get its pfd in ${PFD_UNIT}. The bandwidth term is 10·log10(width), spreading is 10·log10(4π·distance²), and absorption is ${formatNumber(scope.checker.setting.rules.attenuationDbPerKm)} dB for each km. The gain is that of the antenna at the angle off its axis, clockwise. The sum is 10·log10 of the total of 10^(pfd/10).`,
      );
      for (const one of scope.cases) yield* caseBlocks(scope, one);
    },
  };
}
