import { formatNumber, listOf } from '../../plan/text.ts';
import { describeTuning } from '../advice/tunings.ts';
import type { Checker } from '../checker.ts';
import { MAX_DEGRADATION_DB } from '../receivers/receiver.ts';
import { describeResult } from '../sentences.ts';
import type { Board, Link, Pin } from './board.ts';
import { ceilingsDbmOf, fit, isFit, type Obstacle } from './fit.ts';
import { candidatesFor, promiseLink } from './search.ts';

export interface Reason {
  cause: Pin | Obstacle['cause'];
  text: string;
}

const PINNED = { foreign: 'is foreign', coordinated: 'is already coordinated', locked: 'is locked' };

function aloneReason(board: Board, link: Link): Reason {
  const [best] = board
    .tuningsOf(link)
    .map((tuning) => {
      const cutsDb = ceilingsDbmOf(board, tuning).map((powerDbm, index) => tuning.radios[index]!.powerDbm - powerDbm);
      return { tuning, cutDb: Math.max(...cutsDb) };
    })
    .sort((a, b) => a.cutDb - b.cutDb);
  if (!Number.isFinite(best!.cutDb))
    return { cause: 'not-covered', text: 'It is outside the band, and cannot be tuned to a channel that you hold.' };
  const pinned = link.pins.findIndex(Boolean);
  const pin = link.pins[pinned];
  const cut = `a cut of ${formatNumber(best!.cutDb, 1)} dB`;
  return {
    cause: 'alone',
    text: pin
      ? `Even alone it needs ${cut}, and it cannot be retuned without ${link.original[pinned]!.name}, which must stay as it is.`
      : `Even alone it needs ${cut} on its best channel, ${describeTuning(best!.tuning.radios)}.`,
  };
}

function blockedReason(board: Board, link: Link): Reason {
  const [candidate] = candidatesFor(board, link);
  if (!candidate) return aloneReason(board, link);
  let obstacle: Obstacle = { cause: 'sum', parties: [] };
  board.attempt(() => {
    board.lift(link);
    const outcome = fit(board, link, candidate.tuning);
    if (!isFit(outcome)) obstacle = outcome;
    return false;
  });
  const names = obstacle.parties
    .filter((id) => board.linkOf(id) !== link)
    .slice(0, 2)
    .map((id) => board.linkOf(id).original.find((radio) => radio.id === id)!.name);
  const others = names.length > 0 ? ` with ${listOf(names)}` : '';
  const trouble =
    obstacle.cause === 'margin'
      ? 'it would fall below the margin that it must keep over its threshold'
      : obstacle.cause === 'receiver'
        ? `interference${others} would take a receiver past ${MAX_DEGRADATION_DB} dB of degradation or its margin`
        : `a sum${others} would be over the limit`;
  return {
    cause: obstacle.cause,
    text: `On its best channel, ${describeTuning(candidate.tuning.radios)}, ${trouble}.`,
  };
}

/** Why a link still needs coordination. `after` has checked the resolved plan. */
export function reasonFor(board: Board, link: Link, after: Checker): Reason {
  const failing = link.original.flatMap(({ id, name }, index) =>
    after.resultOf(id)!.verdict === 'clear' ? [] : { id, name, pin: link.pins[index] },
  );
  const isStuck = ({ pin }: { pin: Pin | undefined }): boolean => pin === 'not-covered' || pin === 'locked';
  const pinned = failing.find(isStuck) ?? (failing.every(({ pin }) => pin) ? failing[0] : undefined);
  if (pinned?.pin === 'not-covered')
    return { cause: pinned.pin, text: `${describeResult(after.resultOf(pinned.id)!)}.` };
  if (pinned?.pin) return { cause: pinned.pin, text: `${pinned.name} ${PINNED[pinned.pin]}.` };
  const retract = promiseLink(board, link);
  const reason = blockedReason(board, link);
  retract?.();
  return reason;
}
