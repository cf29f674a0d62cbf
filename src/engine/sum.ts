import type { Crowd, Level } from './crowd.ts';
import { settleAtLimit, SHORTEST_SPAN_M, type Peak } from './peak.ts';

/** The share of the tolerance that members too weak to follow may use up. */
const SLACK_SHARE = 0.5;

function search(crowd: Crowd, floor: number, tolerance: number): Peak {
  const best: Peak = { pfd: floor, at: undefined };
  const loudest = crowd.members[0]!.peak;
  if (loudest.at) {
    best.pfd = Math.max(crowd.sumAt(loudest.at), loudest.pfd);
    best.at = loudest.at;
  }

  const offer = (pfd: number, { span }: Level): void => {
    if (pfd <= best.pfd) return;
    best.pfd = pfd;
    best.at = [span.ax, span.ay, span.az];
  };
  const visit = (level: Level, depth: number): void => {
    if (level.bound <= best.pfd * tolerance) return;
    if (level.span.isShorterThan(SHORTEST_SPAN_M)) return offer(level.bound, level);
    const left = crowd.child(depth, 0);
    const right = crowd.child(depth, 1);
    const allowance = best.pfd * (tolerance - 1) * SLACK_SHARE;
    crowd.split(level, depth);
    crowd.narrow(level, left, allowance);
    crowd.narrow(level, right, allowance);
    if ((left.span.isGap || left.bound > best.pfd) && (right.span.isGap || right.bound > best.pfd)) {
      offer(crowd.sumOfFollowed(level, right.span.ax, right.span.ay, right.span.az), right);
    }
    const isLeftFirst = left.bound >= right.bound;
    visit(isLeftFirst ? left : right, depth + 1);
    visit(isLeftFirst ? right : left, depth + 1);
  };
  visit(crowd.top(), 1);

  if (best.at && best.at !== loudest.at) best.pfd = Math.max(best.pfd, crowd.sumAt(best.at));
  return best;
}

/**
 * The highest sum over the whole line and all frequencies (§3.8), above a floor. It is over `limit` exactly when the
 * true maximum is. The crowd's loudest member must come first.
 */
export function sumPeak(crowd: Crowd, floor: number, limit = Infinity): Peak {
  if (crowd.members.length === 1) return crowd.members[0]!.peak;
  return settleAtLimit(limit, (tolerance) => search(crowd, floor, tolerance));
}
