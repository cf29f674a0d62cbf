import { toDb } from './decibels.ts';

/** An azimuth cut. Angles are degrees clockwise from boresight; gains are ratios over isotropic, not decibels. */
export interface Pattern {
  /** The highest gain in any direction. */
  readonly peakGain: number;
  /** The gain at an angle from −180 to 180. */
  gain(angleDeg: number): number;
  /** No gain between the two angles is higher than this. −180 ≤ fromDeg ≤ toDeg ≤ 180. */
  maxGain(fromDeg: number, toDeg: number): number;
  /** Nor is any lower than this. */
  minGain(fromDeg: number, toDeg: number): number;
}

export function wrapDeg(angleDeg: number): number {
  return angleDeg - 360 * Math.round(angleDeg / 360);
}

/** The gain in dBi at any angle. */
export function gainDbi(pattern: Pattern, angleDeg: number): number {
  return toDb(pattern.gain(wrapDeg(angleDeg)));
}

/** {@link Pattern.maxGain} for an arc that may run through ±180°. */
export function maxGainAround(pattern: Pattern, centreDeg: number, halfWidthDeg: number): number {
  if (halfWidthDeg >= 180) return pattern.peakGain;
  const fromDeg = centreDeg - halfWidthDeg;
  const toDeg = centreDeg + halfWidthDeg;
  if (fromDeg < -180) return Math.max(pattern.maxGain(-180, toDeg), pattern.maxGain(fromDeg + 360, 180));
  if (toDeg > 180) return Math.max(pattern.maxGain(fromDeg, 180), pattern.maxGain(-180, toDeg - 360));
  return pattern.maxGain(fromDeg, toDeg);
}

/** {@link Pattern.minGain} for an arc that may run through ±180°. */
export function minGainAround(pattern: Pattern, centreDeg: number, halfWidthDeg: number): number {
  if (halfWidthDeg >= 180) return pattern.minGain(-180, 180);
  const fromDeg = centreDeg - halfWidthDeg;
  const toDeg = centreDeg + halfWidthDeg;
  if (fromDeg < -180) return Math.min(pattern.minGain(-180, toDeg), pattern.minGain(fromDeg + 360, 180));
  if (toDeg > 180) return Math.min(pattern.minGain(fromDeg, 180), pattern.minGain(-180, toDeg - 360));
  return pattern.minGain(fromDeg, toDeg);
}

/** For symmetric patterns: the least angle off boresight within an arc. */
export function nearestOffAxisDeg(fromDeg: number, toDeg: number): number {
  return fromDeg > 0 ? fromDeg : toDeg < 0 ? -toDeg : 0;
}
