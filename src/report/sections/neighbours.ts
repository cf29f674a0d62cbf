import { ownerOf } from '../../agreement/annex.ts';
import { channelsOf } from '../../agreement/channels.ts';
import { PFD_UNIT } from '../../agreement/clauses.ts';
import { COUNTRIES, COUNTRY_NAMES, NEIGHBOURS, type Country } from '../../agreement/countries.ts';
import { blamedSum, type Check } from '../../engine/check.ts';
import { MAX_MARGIN_DB } from '../../engine/results.ts';
import { lonLatOf, type LonLat } from '../../geo/geodesy.ts';
import { countOf, formatMargin, formatNumber, formatPosition, listOf } from '../../plan/text.ts';
import { mapOf } from '../figures/map.ts';
import { heading, numberColumn, paragraph, smallPrint, together, type Block, type Cell, type Section, type Table } from '../model.ts';
import { bordersOn, resultToward, type Case, type Scope, type Subject } from '../scope.ts';
import { citeNumbers, formatDb } from '../wording.ts';

const MAP_HEIGHT = 290;
const MOST_CONTOURS = 12;

/** One country's transmitters as they bear on one neighbour. */
interface Pair {
  from: Country;
  to: Country;
  /** With their results toward this neighbour alone. */
  facing: Subject[];
  checks: Check[];
  cases: Case[];
}

function pairOf(scope: Scope, from: Country, to: Country): Pair {
  const isOwn = ({ target: { spec } }: Check): boolean => spec.from === from && spec.to === to;
  return {
    from,
    to,
    facing: scope.subjects
      .filter(({ result }) => result.country === from)
      .map((subject) => ({ ...subject, result: resultToward(scope.checker, subject.station, to) })),
    checks: scope.checks.filter(isOwn),
    cases: scope.cases.filter(({ check }) => isOwn(check)),
  };
}

function describePair({ to, facing, checks }: Pair): string {
  const exceeding = facing.filter(({ result }) => result.verdict.startsWith('exceeds'));
  const uncovered = facing.filter(({ result }) => result.notCovered);
  const failed = checks.filter(({ result }) => result && result.marginDb < 0).length;
  const name = COUNTRY_NAMES[to];
  return [
    `${countOf(facing.length, 'transmitter')} and ${countOf(checks.length, 'check')}, of which ${failed > 0 ? countOf(failed, 'is', 'are') : 'none is'} over the limit.`,
    exceeding.length > 0 && `To be coordinated with ${name}: ${citeNumbers(exceeding, 40)}.`,
    uncovered.length > 0 && `Not covered, and so not exempt toward ${name} whatever the margins: ${citeNumbers(uncovered, 40)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function ownersTable({ checker }: Scope, { from, to, facing }: Pair): Table {
  const zones = [...new Set(facing.flatMap(({ result }) => result.zones[to] ?? []))].sort();
  const rows = zones.map((zone): Cell[] => {
    const inZone = facing.filter(({ result }) => result.zones[to]!.includes(zone));
    const used = new Set(inZone.flatMap(({ transmitter }) => channelsOf(transmitter).map(({ channel }) => channel)));
    const ownedBy = (owner: Country): string =>
      [...used]
        .filter((channel) => ownerOf(zone, channel, checker.setting.rules.ownerChanges) === owner)
        .sort((a, b) => a - b)
        .join(', ');
    const others = COUNTRIES.filter((owner) => owner !== from && ownedBy(owner));
    return [
      { text: zone, bold: true },
      String(inZone.length),
      '',
      ownedBy(from) || '–',
      others.map((owner) => `${COUNTRY_NAMES[owner]}: ${ownedBy(owner)}`).join('\n') || '–',
    ];
  });
  return {
    kind: 'table',
    columns: [
      { label: 'Zone', width: 70 },
      numberColumn('Transmitters', 56),
      { label: '', width: 10 },
      { label: `Channels used that belong to ${COUNTRY_NAMES[from]}` },
      { label: 'Channels used that belong to others' },
    ],
    rows,
  };
}

function checksTable(scope: Scope, { from, to, cases }: Pair, checks: readonly Check[]): Table {
  const rows = checks.map((check): Cell[] => {
    const { channel, half, clause, limitDb, depthKm } = check.target.spec;
    const { result } = check;
    const marginDb = result?.marginDb ?? null;
    const isBad = marginDb !== null && marginDb < 0;
    return [
      { text: cases.find((one) => one.check === check && !one.guest)?.label ?? '', bold: true },
      `${channel} ${half}`,
      `§${clause} ${scope.checker.setting.rules.clauses[clause].system}`,
      depthKm > 0 ? `${depthKm} km inside` : 'Border',
      result ? formatDb(result.pfdDb) : '–',
      formatNumber(limitDb),
      { text: formatMargin(marginDb, 2), isBad },
      { text: isBad ? 'Over' : marginDb !== null && marginDb < scope.nearDb ? 'Met, near' : 'Met', isBad },
      result ? formatPosition(result.at) : '–',
    ];
  });
  return {
    kind: 'table',
    title: `Checks from ${COUNTRY_NAMES[from]} to ${COUNTRY_NAMES[to]}, worst first; sum and limit in ${PFD_UNIT}`,
    columns: [
      { label: 'Ref.', width: 32 },
      { label: 'Channel', width: 50 },
      { label: 'Paragraph', width: 56 },
      { label: 'Test line', width: 60 },
      numberColumn('Sum', 46),
      numberColumn('Limit', 42),
      numberColumn('Margin, dB', 52),
      numberColumn('Result', 52),
      { label: 'Worst point', isNumber: true },
    ],
    rows,
  };
}

function closeMap(scope: Scope, { from, to, facing, checks, cases }: Pair): Block {
  const heard = facing.filter(({ result }) => result.decider).sort((a, b) => a.result.decider!.marginDb - b.result.decider!.marginDb);
  const pressing = facing.filter(({ result }) => result.verdict !== 'clear' || (result.decider?.marginDb ?? Infinity) < scope.nearDb);
  const framed = pressing.some(({ result }) => result.decider) ? pressing : [...pressing, ...heard.slice(0, 3)];
  const worstPoints = cases.map(({ label, check, guest }) => {
    const exposure = check.guests.find(({ source }) => source === guest?.station.source);
    return { text: label, at: exposure ? blamedSum(check, exposure).at : check.result!.at };
  });
  const [tightest] = checks;
  if (cases.length === 0 && tightest?.result) worstPoints.push({ text: 'Least margin', at: tightest.result.at });
  const extent = framed.flatMap(({ transmitter, result }): LonLat[] => [lonLatOf(transmitter), ...(result.decider ? [result.decider.at] : [])]);
  const drawing = mapOf(scope, {
    description: `Map of the checks from ${COUNTRY_NAMES[from]} to ${COUNTRY_NAMES[to]}`,
    height: MAP_HEIGHT,
    extent: [...extent, ...worstPoints.map(({ at }) => at)],
    // The symbols keep the verdict over all neighbours: none may look clear that is not.
    subjects: facing.map(({ transmitter }) => scope.named(transmitter.id)!),
    contours: heard
      .filter((subject) => framed.includes(subject))
      .slice(0, MOST_CONTOURS)
      .map((subject) => ({ subject, levelDb: subject.result.decider!.check.limitDb })),
    worstPoints,
    pair: { from, to },
  });
  return { kind: 'figure', drawing };
}

function* pairBlocks(scope: Scope, pair: Pair): Generator<Block> {
  const { from, to, checks, cases, facing } = pair;
  const isSummary = scope.options.kind === 'summary';
  const opening = [heading(`From ${COUNTRY_NAMES[from]} to ${COUNTRY_NAMES[to]}`), paragraph(describePair(pair)), ownersTable(scope, pair)];
  const isWorthMap = cases.length > 0 || scope.isRequest || (!isSummary && facing.some(({ result }) => (result.decider?.marginDb ?? Infinity) < 20));
  yield together(...opening, ...(isWorthMap ? [closeMap(scope, pair)] : []));

  const belowDb = isSummary ? scope.nearDb : MAX_MARGIN_DB;
  const listed = checks.filter(({ result }) => result && result.marginDb < belowDb);
  if (listed.length > 0) yield checksTable(scope, pair, listed);
  const rest = checks.length - listed.length;
  if (rest > 0)
    yield smallPrint(`${countOf(rest, listed.length > 0 ? 'further check' : 'check')} with a margin of ${formatNumber(belowDb)} dB or more ${rest > 1 ? 'are' : 'is'} not listed.`);
  const putBack = cases.flatMap(({ label, guest }) => (guest ? `${label} (No. ${guest.number})` : []));
  if (putBack.length > 0) yield paragraph(`Over the limit once a left-out transmitter is put back: ${listOf(putBack)}.`);
}

export function neighbourSections(scope: Scope): Section[] {
  const { subjects, options } = scope;
  return COUNTRIES.filter((to) => (options.neighbour ?? to) === to && subjects.some(({ result }) => bordersOn(result, to))).map((to) => ({
    title: `Toward ${COUNTRY_NAMES[to]}`,
    runsOn: true,
    *blocks() {
      for (const from of NEIGHBOURS[to])
        if (subjects.some(({ result }) => result.country === from)) yield* pairBlocks(scope, pairOf(scope, from, to));
    },
  }));
}
