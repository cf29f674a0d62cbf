import { toLonLat } from '../geo/geodesy.ts';
import { fromDb, toDb } from '../radio/decibels.ts';
import { blameFor, type Blame } from './blame.ts';
import { Crowd } from './crowd.ts';
import { marginDbOf, type Exposure, type Target } from './exposure.ts';
import { TOLERANCE } from './peak.ts';
import type { CheckResult } from './results.ts';
import { sumPeak } from './sum.ts';

/** One check, worked out. */
export interface Check {
  target: Target;
  /** Those that are summed, loudest first. */
  members: Exposure[];
  /** Those that are left out of the sums. */
  guests: Exposure[];
  /** Absent if the margin is above 40 dB. */
  result: CheckResult | undefined;
  blame: Blame;
  /** Who would be blamed if the limit were stricter by the safety margin. */
  nearBlame: Blame;
}

const NOBODY: Blame = new Map();

/** The order never depends on the plan's rows, so neither does any rounding. */
function byLoudness(a: Exposure, b: Exposure): number {
  const p = a.source.transmitter;
  const q = b.source.transmitter;
  return (
    b.peak.pfd - a.peak.pfd ||
    p.lat - q.lat ||
    p.lon - q.lon ||
    p.azimuthDeg - q.azimuthDeg ||
    p.frequencyMhz - q.frequencyMhz ||
    p.bandwidthMhz - q.bandwidthMhz ||
    p.powerDbm - q.powerDbm
  );
}

export function runCheck(target: Target, exposures: readonly Exposure[], safetyMarginDb: number): Check {
  const { spec, line, limit, floor } = target;
  const members = exposures.filter((exposure) => !exposure.source.transmitter.excluded).sort(byLoudness);
  const guests =
    members.length < exposures.length ? exposures.filter((exposure) => exposure.source.transmitter.excluded) : [];
  const { pfd, at } = members.length > 0 ? sumPeak(new Crowd(members, line), floor, limit) : { pfd: 0, at: undefined };
  // Spelt out, since V8 is slow to add fields to a spread object.
  const { key, from, to, clause, channel, half, limitDb, depthKm } = spec;
  const result = at && {
    key,
    from,
    to,
    clause,
    channel,
    half,
    limitDb,
    depthKm,
    pfdDb: toDb(pfd),
    marginDb: marginDbOf(target, pfd),
    at: toLonLat(at),
    memberCount: members.length,
  };
  const strictLimit = limit * fromDb(-safetyMarginDb);
  return {
    target,
    members,
    guests,
    result,
    blame: guests.length > 0 || pfd > limit ? blameFor(members, guests, line, limit) : NOBODY,
    nearBlame:
      safetyMarginDb > 0 && (guests.length > 0 || pfd * TOLERANCE > strictLimit)
        ? blameFor(members, guests, line, strictLimit)
        : NOBODY,
  };
}

/** The highest sum in a check that blames this exposure. For a guest it is the sum with the guest put back. */
export function blamedSum(check: Check, exposure: Exposure): Pick<CheckResult, 'marginDb' | 'at'> {
  const { target, result } = check;
  if (!exposure.source.transmitter.excluded) return result!;
  const peak = sumPeak(
    new Crowd([...check.members, exposure].sort(byLoudness), target.line),
    target.floor,
    target.limit,
  );
  return { marginDb: marginDbOf(target, peak.pfd), at: toLonLat(peak.at!) };
}
