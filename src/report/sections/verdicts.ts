import { COUNTRY_NAMES } from '../../agreement/countries.ts';
import { remarksOf } from '../../engine/remarks.ts';
import { marginOf } from '../../engine/results.ts';
import { describeResult, VERDICT_NAMES } from '../../engine/sentences.ts';
import { countOf, formatChannels, formatMargin } from '../../plan/text.ts';
import { STATUS_NAMES } from '../../plan/types.ts';
import { numberColumn, paragraph, smallPrint, type Block, type Cell, type Section } from '../model.ts';
import type { Scope, Subject } from '../scope.ts';
import { describeDuties, NUMBER_COLUMN, SYMBOL_COLUMN } from '../wording.ts';

/** A summary of more transmitters than this lists only those that need attention. */
const MOST_IN_SUMMARY = 60;

function rowOf(scope: Scope, { number, transmitter, result }: Subject): Cell[] {
  const duties = describeDuties(scope, result);
  const notes = [
    duties && !scope.isRequest && `Coordinate with ${duties}.`,
    result.isNearMiss && 'Near miss: within the plan’s safety margin.',
    transmitter.excluded && 'Left out of the sums of the others; judged as if put back.',
    ...remarksOf(scope.checker, transmitter.id, scope.disputed),
  ];
  const status = transmitter.status && transmitter.status !== 'planned' ? STATUS_NAMES[transmitter.status] : undefined;
  return [
    String(number),
    { text: transmitter.name, bold: true, note: status },
    result.country ?? '–',
    formatChannels(transmitter),
    { symbol: result.verdict },
    { text: VERDICT_NAMES[result.verdict], bold: result.verdict !== 'clear' },
    // No margin exempts what is not covered, so none is shown that could be read that way.
    result.notCovered ? '–' : { text: formatMargin(marginOf(result)), isBad: result.verdict !== 'clear' },
    { text: describeResult(result), note: notes.filter(Boolean).join(' ') },
  ];
}

function* verdicts(scope: Scope): Generator<Block> {
  const { subjects, options } = scope;
  const isCut = options.kind === 'summary' && subjects.length > MOST_IN_SUMMARY;
  const listed = isCut ? subjects.filter(({ result }) => result.verdict !== 'clear' || result.isNearMiss) : subjects;
  const sentences = [
    scope.isRequest ? `Verdicts and margins are those toward ${COUNTRY_NAMES[options.neighbour!]}.` : 'Each verdict counts all neighbours.',
    'The margin is the limit less the pfd, in the check that decides the verdict; a negative one is over the limit.',
    'L and U are the lower and the upper half-band. A transmitter is planned unless another status is given.',
  ];
  yield smallPrint(sentences.join(' '));
  if (listed.length < subjects.length)
    yield paragraph(`Not listed in this summary: ${countOf(subjects.length - listed.length, 'clear transmitter')}.`);
  if (listed.length === 0) return;
  yield {
    kind: 'table',
    columns: [
      NUMBER_COLUMN,
      { label: 'Transmitter', width: 104 },
      { label: 'In', width: 25 },
      { label: 'Channel', width: 37 },
      SYMBOL_COLUMN,
      { label: 'Verdict', width: 61 },
      numberColumn('Margin\ndB', 32),
      { label: 'Finding' },
    ],
    rows: listed.map((subject) => rowOf(scope, subject)),
  };
}

export function verdictsSection(scope: Scope): Section {
  return { title: 'Verdicts', blocks: () => verdicts(scope) };
}
