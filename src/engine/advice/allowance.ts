import { normaliseAzimuthDeg, RAD_PER_DEG } from '../../geo/geodesy.ts';
import { spanStack, type Span } from '../../geo/line.ts';
import { fromDb, toDb } from '../../radio/decibels.ts';
import { feedDensityDb, MIN_DISTANCE_M } from '../../radio/propagation.ts';
import { BLAME_RATIO } from '../blame.ts';
import type { Checker } from '../checker.ts';
import { Crowd } from '../crowd.ts';
import type { Exposure } from '../exposure.ts';
import { othersIn } from './clearance.ts';

const DIRECTIONS = 360;
/** The test lines are sampled at steps that look this wide from the station. */
const SAMPLE_RAD = 0.25 * RAD_PER_DEG;
/** No plot needs to show more room than this, above the antenna's peak. */
const MOST_ROOM_DB = 20;

const stack = spanStack();

/** Lowers the gain allowed in each direction to what one check allows. */
function narrowGains(gains: Float64Array, mostGain: number, own: Exposure, others: readonly Exposure[]): void {
  const { source, target } = own;
  const { line, limit } = target;
  const crowd = new Crowd([own, ...others.filter(({ peak }) => peak.at)], line);
  // However loud the others are, a radio this far under the limit is spared the blame.
  const sparedPfd = limit / BLAME_RATIO;
  const visit = (span: Span, depth: number): void => {
    if (span.isGap) return;
    const nearM = Math.max(span.chordFromM(source.x, source.y, source.z) - span.radiusM, MIN_DISTANCE_M);
    const isotropicPfd = source.isotropicPfd(nearM);
    if (sparedPfd / isotropicPfd >= mostGain) return;
    if (!span.isShorterThan(nearM * SAMPLE_RAD)) {
      line.split(span, stack[2 * depth]!, stack[2 * depth + 1]!);
      visit(stack[2 * depth]!, depth + 1);
      return visit(stack[2 * depth + 1]!, depth + 1);
    }
    const { ax, ay, az } = span;
    const azimuthDeg = normaliseAzimuthDeg(source.transmitter.azimuthDeg + source.offAxisDeg(ax, ay, az));
    const direction = Math.round((azimuthDeg * DIRECTIONS) / 360) % DIRECTIONS;
    if (sparedPfd / isotropicPfd >= gains[direction]!) return;
    crowd.sumAt([ax, ay, az]);
    const othersPfd = crowd.spectrum.highestWith(0) - source.pfdAt(ax, ay, az);
    gains[direction] = Math.min(gains[direction]!, Math.max(limit - othersPfd, sparedPfd) / isotropicPfd);
  };
  visit(line.whole(stack[0]!), 1);
}

/**
 * The EIRP density, in dBW/MHz, that a radio may send toward each whole degree from north, counting the sums. It is
 * sampled, so it is for drawing only. Undefined where no power is exempt, as for a station inside a protected area.
 */
export function allowedDensitiesDb(checker: Checker, id: string): number[] | undefined {
  const station = checker.stationOf(id);
  if (!station || station.notCovered) return undefined;
  const { source, exposures, placement } = station;
  const { lon, lat } = source.transmitter;
  const isInside = ({ target }: Exposure): boolean =>
    placement.locatedIn === target.spec.to && checker.geography.encloses(target.line, lon, lat);
  if (exposures.some(isInside)) return undefined;
  const mostGain = source.pattern.peakGain * fromDb(MOST_ROOM_DB);
  const gains = new Float64Array(DIRECTIONS).fill(Infinity);
  for (const exposure of exposures) narrowGains(gains, mostGain, exposure, othersIn(checker, exposure.target, id));
  return Array.from(gains, (gain) => (gain < mostGain ? toDb(gain) + feedDensityDb(source.transmitter) : Infinity));
}
