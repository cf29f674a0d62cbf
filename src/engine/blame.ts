import type { Xyz } from '../geo/geodesy.ts';
import type { Line, Span } from '../geo/line.ts';
import { fromDb } from '../radio/decibels.ts';
import { Crowd, type Level, type Member } from './crowd.ts';
import { SHORTEST_SPAN_M, TOLERANCE } from './peak.ts';

/** The Reading on who shares the blame. */
export const BLAME_RANGE_DB = 20;
export const BLAME_RATIO = fromDb(BLAME_RANGE_DB);

/** Weak members may be lumped together up to this share of the limit. It can only err toward blame. */
const SLACK_SHARE = 1e-4;
/** On a span shorter than this every member is looked at, so that no verdict rests on a bound that was handed down. */
const COARSE_SPAN_M = 1;

/** For each member that is blamed, a point at which it is. */
export type Blame = Map<Member, Xyz>;

/** Blames each suspect that somewhere gives at least `share` to a sum that is over the limit there. */
export function blameRound(
  crowd: Crowd,
  limit: number,
  share: number,
  blame: Blame,
  only?: (member: Member) => boolean,
): void {
  const { members, sources, spectrum } = crowd;
  const isSuspect = new Uint8Array(members.length);
  let suspects = 0;
  members.forEach((member, index) => {
    if ((only && !only(member)) || member.peak.pfd * TOLERANCE < share) return;
    if (member.peak.pfd > limit) blame.set(member, member.peak.at!);
    else suspects += isSuspect[index] = 1;
  });
  if (suspects === 0) return;

  const allowance = Math.min(limit * SLACK_SHARE, share / 2);
  /** Whether a suspect could be blamed on the level's span, if the sum were `doubt` lower. Needs the level's spectrum. */
  const isOpen = (level: Level, index: number, doubt: number): boolean => {
    const member = level.members[index]!;
    return (
      isSuspect[member] === 1 &&
      level.bounds[index]! >= share &&
      spectrum.highestWith(member) + level.slack - doubt > limit
    );
  };
  const firstOpen = (level: Level, doubt: number): number => {
    for (let index = 0; index < level.count; index++) if (isOpen(level, index, doubt)) return index;
    return -1;
  };
  const convict = (member: number, at: Xyz): void => {
    isSuspect[member] = 0;
    blame.set(members[member]!, at);
  };
  /** Whether any suspect of a level is loud enough somewhere on a part of its span. */
  const reaches = (level: Level, open: number, span: Span): boolean => {
    for (let index = open; index < level.count && !span.isGap; index++) {
      const member = level.members[index]!;
      if (isSuspect[member] && level.bounds[index]! >= share && sources[member]!.bound(span, share / 2) >= share)
        return true;
    }
    return false;
  };
  const tryPoint = (level: Level, open: number, { ax, ay, az }: Span, coarse: number): void => {
    let isSummed = false;
    for (let index = open; index < level.count; index++) {
      const member = level.members[index]!;
      if (!isSuspect[member] || level.bounds[index]! < share || sources[member]!.pfdAt(ax, ay, az) < share) continue;
      if (!isSummed) crowd.sumOfFollowed(level, ax, ay, az, coarse);
      isSummed = true;
      if (spectrum.highestWith(member) > limit) convict(member, [ax, ay, az]);
    }
  };
  /** The weak are not looked at, up to `coarse` each, until it is they who keep a question open. */
  const visit = (level: Level, depth: number, coarse: number): void => {
    const { span } = level;
    const open = firstOpen(level, 0);
    if (open < 0) return;
    if (span.isShorterThan(SHORTEST_SPAN_M)) {
      for (let index = open; index < level.count; index++)
        if (isOpen(level, index, 0)) convict(level.members[index]!, [span.ax, span.ay, span.az]);
      return;
    }
    crowd.split(level, depth);
    tryPoint(level, open, crowd.child(depth, 1).span, coarse);
    for (let side = 0; side < 2; side++) {
      const child = crowd.child(depth, side);
      if (!reaches(level, open, child.span)) continue;
      let childCoarse = child.span.isShorterThan(COARSE_SPAN_M) ? 0 : coarse;
      const doubt = crowd.narrow(level, child, allowance, childCoarse);
      if (doubt > 0 && firstOpen(child, 0) >= 0 && firstOpen(child, doubt) < 0)
        crowd.narrow(level, child, allowance, (childCoarse = coarse / 30));
      visit(child, depth + 1, childCoarse);
    }
  };
  visit(crowd.top(), 1, share / 2);
}

/**
 * Who shares the blame on a test line. Those that a round spares can still be over the limit together if there are very
 * many of them; the rule is then applied to them alone with 20 dB more. A guest is judged as if it alone were added.
 */
export function blameFor(members: readonly Member[], guests: readonly Member[], line: Line, limit: number): Blame {
  const blame: Blame = new Map();
  let spared = members;
  for (let share = limit / BLAME_RATIO; ; share /= BLAME_RATIO) {
    for (const guest of guests) {
      if (!blame.has(guest) && guest.peak.pfd * TOLERANCE >= share)
        blameRound(new Crowd([...spared, guest], line), limit, share, blame, (member) => member === guest);
    }
    if (spared.length > 0) blameRound(new Crowd(spared, line), limit, share, blame);
    spared = spared.filter((member) => !blame.has(member));
    // Where the spared are over the limit each is under the share, so too few of them cannot be.
    if ((spared.length + 1) * share <= limit) return blame;
  }
}

/** The first round alone, for one member of a sum. */
export function wouldBlame(members: readonly Member[], member: Member, line: Line, limit: number): boolean {
  const blame: Blame = new Map();
  blameRound(
    new Crowd(members.includes(member) ? members : [...members, member], line),
    limit,
    limit / BLAME_RATIO,
    blame,
    (other) => other === member,
  );
  return blame.size > 0;
}
