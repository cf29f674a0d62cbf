import { TOUCH_MHZ } from '../agreement/channels.ts';
import { arcM, RAD_PER_DEG, toXyz } from '../geo/geodesy.ts';
import type { Span } from '../geo/line.ts';
import type { Transmitter } from '../plan/types.ts';
import { patternOf, type AntennaTable } from '../radio/antenna.ts';
import { fromDb, LN_PER_DB } from '../radio/decibels.ts';
import { maxGainAround, type Pattern } from '../radio/pattern.ts';
import { feedDensityDb, MIN_DISTANCE_M } from '../radio/propagation.ts';

const DEG_PER_RAD = 1 / RAD_PER_DEG;

/**
 * A transmitter as the numeric kernel sees it (§3.6). Points are Earth-centred, and pfd is in W/(MHz·m²). Angles come
 * from two unit vectors in the station's horizontal plane: f along the boresight, and r to the right of it.
 */
export class Source {
  readonly transmitter: Transmitter;
  readonly pattern: Pattern;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** The spectrum, less the sliver at each end by which two carriers may touch without adding. */
  readonly lowMhz: number;
  readonly highMhz: number;
  private readonly fx: number;
  private readonly fy: number;
  private readonly fz: number;
  private readonly rx: number;
  private readonly ry: number;
  private readonly rz: number;
  private readonly isotropicAt1M: number;
  private readonly decayPerM: number;

  constructor(transmitter: Transmitter, antennas: readonly AntennaTable[], attenuationDbPerKm: number) {
    const { lon, lat, azimuthDeg, frequencyMhz, bandwidthMhz } = transmitter;
    this.transmitter = transmitter;
    this.pattern = patternOf(transmitter, antennas);
    const position = toXyz(lon, lat);
    this.x = position[0];
    this.y = position[1];
    this.z = position[2];
    this.lowMhz = frequencyMhz - (bandwidthMhz - TOUCH_MHZ) / 2;
    this.highMhz = frequencyMhz + (bandwidthMhz - TOUCH_MHZ) / 2;
    const sinLon = Math.sin(lon * RAD_PER_DEG),
      cosLon = Math.cos(lon * RAD_PER_DEG);
    const sinLat = Math.sin(lat * RAD_PER_DEG),
      cosLat = Math.cos(lat * RAD_PER_DEG);
    const sinAz = Math.sin(azimuthDeg * RAD_PER_DEG),
      cosAz = Math.cos(azimuthDeg * RAD_PER_DEG);
    this.fx = -cosAz * sinLat * cosLon - sinAz * sinLon;
    this.fy = -cosAz * sinLat * sinLon + sinAz * cosLon;
    this.fz = cosAz * cosLat;
    this.rx = sinAz * sinLat * cosLon - cosAz * sinLon;
    this.ry = sinAz * sinLat * sinLon + cosAz * cosLon;
    this.rz = -sinAz * cosLat;
    this.isotropicAt1M = fromDb(feedDensityDb(transmitter)) / (4 * Math.PI);
    this.decayPerM = (attenuationDbPerKm * LN_PER_DB) / 1000;
    // No comparison with NaN holds, so the search would never end, and no limit would be exceeded.
    if (!Number.isFinite(this.isotropicAt1M * this.pattern.peakGain + this.fx + this.lowMhz + this.decayPerM))
      throw new RangeError(`"${transmitter.name}" has a value that is missing or not a number.`);
  }

  /** The pfd of a unit gain at the end of a chord of this length. */
  isotropicPfd(chordM: number): number {
    const distanceM = chordM > MIN_DISTANCE_M ? arcM(chordM) : MIN_DISTANCE_M;
    return (this.isotropicAt1M * Math.exp(-this.decayPerM * distanceM)) / (distanceM * distanceM);
  }

  /** Clockwise from the boresight, within ±180°. */
  offAxisDeg(x: number, y: number, z: number): number {
    const dx = x - this.x,
      dy = y - this.y,
      dz = z - this.z;
    return (
      DEG_PER_RAD * Math.atan2(dx * this.rx + dy * this.ry + dz * this.rz, dx * this.fx + dy * this.fy + dz * this.fz)
    );
  }

  pfdAt(x: number, y: number, z: number): number {
    const dx = x - this.x,
      dy = y - this.y,
      dz = z - this.z;
    const chordM = Math.sqrt(dx * dx + dy * dy + dz * dz);
    // The station's own position lies in every direction.
    return (
      this.isotropicPfd(chordM) * (chordM > 0 ? this.pattern.gain(this.offAxisDeg(x, y, z)) : this.pattern.peakGain)
    );
  }

  /** No point of the span gets more than this. A bound under `enough` is not worth tightening. */
  bound(span: Span, enough: number): number {
    const nearM = span.chordFromM(this.x, this.y, this.z) - span.radiusM;
    const isotropic = this.isotropicPfd(nearM);
    const loose = isotropic * this.pattern.peakGain;
    if (loose <= enough) return loose;
    // Seen from above, the span lies in a capsule of the same radius. Its horizontal distance is all but the chord.
    const flatM = nearM - nearM * nearM * nearM * 1e-14;
    if (!(flatM > 0)) return loose;
    const aDeg = this.offAxisDeg(span.ax, span.ay, span.az);
    let sweepDeg = this.offAxisDeg(span.bx, span.by, span.bz) - aDeg;
    sweepDeg += sweepDeg > 180 ? -360 : sweepDeg < -180 ? 360 : 0;
    let centreDeg = aDeg + sweepDeg / 2;
    centreDeg += centreDeg > 180 ? -360 : centreDeg < -180 ? 360 : 0;
    // The capsule widens the view by asin(radius / distance), which is less than the tangent taken here.
    const padDeg = (DEG_PER_RAD * span.radiusM) / Math.sqrt(flatM * (flatM + 2 * span.radiusM));
    return isotropic * maxGainAround(this.pattern, centreDeg, Math.abs(sweepDeg) / 2 + padDeg);
  }
}
