import { NEIGHBOURS } from '../agreement/countries.ts';
import { destination, lonLatOf } from '../geo/geodesy.ts';
import { fromDb } from '../radio/decibels.ts';
import { BLAME_RANGE_DB, wouldBlame } from './blame.ts';
import type { Checker } from './checker.ts';
import type { Exposure, Station } from './exposure.ts';
import { ownPeak } from './peak.ts';

/** The built-in borders differ from another extract by up to 57 m at the 95th percentile. */
export const BORDER_ERROR_M = 100;
const DIRECTIONS = 8;

/**
 * Whether a border that is really 100 m from where it is drawn could turn the verdict. The station is shifted instead of
 * the line, and the change in its own peak stands for the change in each sum, so this is advice and not a bound.
 */
export function turnsOnBorderError(checker: Checker, { source, placement, exposures }: Station): boolean {
  const { transmitter } = source;
  const { country } = placement;
  const { verdict } = checker.resultOf(transmitter.id)!;
  if (!country || verdict === 'not-covered') return false;
  if (
    NEIGHBOURS[country].some((to) =>
      checker.geography.border(country, to).isWithin([source.x, source.y, source.z], BORDER_ERROR_M),
    )
  )
    return true;

  const shifted = Array.from({ length: DIRECTIONS }, (_, step) => {
    const [lon, lat] = destination(
      lonLatOf(transmitter),
      (360 * step) / DIRECTIONS,
      BORDER_ERROR_M / Math.cos(Math.PI / DIRECTIONS),
    );
    return checker.setting.sourceOf({ ...transmitter, lon, lat });
  });
  const failsAt = (exposure: Exposure, pick: (...values: number[]) => number): boolean => {
    const { line, limit, floor, spec } = exposure.target;
    const pfd = pick(...shifted.map((moved) => ownPeak(moved, line, floor).pfd));
    if (pfd > limit || pfd < limit * fromDb(-BLAME_RANGE_DB)) return pfd > limit;
    return wouldBlame(checker.checkOf(spec.key)!.members, exposure, line, (limit * exposure.peak.pfd) / pfd);
  };
  const audible = exposures.filter(({ peak }) => peak.at);
  return verdict === 'clear'
    ? audible.some((exposure) => failsAt(exposure, Math.max))
    : !audible.some((exposure) => failsAt(exposure, Math.min));
}
