import { toLonLat } from '../geo/geodesy.ts';
import { blamedSum, type Check } from './check.ts';
import { marginDbOf, type Exposure, type Station, type Target } from './exposure.ts';
import type { CheckSpec, Decider, TransmitterResult } from './results.ts';

/** The first verdict that applies (§2.2–2.4, §3.8), given the checks that the station is part of. */
export function judge(station: Station, checkOf: (target: Target) => Check): TransmitterResult {
  const failed: CheckSpec[] = [];
  let loudest: Exposure | undefined;
  let isNear = false;
  for (const exposure of station.exposures) {
    const { peak, target } = exposure;
    const check = checkOf(target);
    if (peak.at && (!loudest || peak.pfd / target.limit > loudest.peak.pfd / loudest.target.limit)) loudest = exposure;
    if (check.blame.has(exposure)) failed.push(target.spec);
    isNear ||= check.nearBlame.has(exposure);
  }

  const own = loudest && {
    check: loudest.target.spec,
    marginDb: marginDbOf(loudest.target, loudest.peak.pfd),
    at: toLonLat(loudest.peak.at!),
  };
  const verdict = station.notCovered
    ? 'not-covered'
    : own && own.marginDb < 0
      ? 'exceeds-alone'
      : failed.length > 0
        ? 'exceeds-in-sum'
        : 'clear';
  return {
    id: station.source.transmitter.id,
    country: station.placement.country,
    zones: station.zones,
    verdict,
    notCovered: station.notCovered,
    ownMarginDb: own?.marginDb ?? null,
    decider: verdict === 'exceeds-in-sum' ? worstSum(station, checkOf) : own,
    failed,
    isNearMiss: verdict === 'clear' && isNear,
  };
}

function worstSum(station: Station, checkOf: (target: Target) => Check): Decider | undefined {
  let worst: Decider | undefined;
  for (const exposure of station.exposures) {
    const check = checkOf(exposure.target);
    if (!check.blame.has(exposure)) continue;
    const { marginDb, at } = blamedSum(check, exposure);
    if (!worst || marginDb < worst.marginDb) worst = { check: exposure.target.spec, marginDb, at };
  }
  return worst;
}
