import { fromDb } from './decibels.ts';
import { wrapDeg, type Pattern } from './pattern.ts';

/** A clockwise angle in degrees and the attenuation there, in dB below the peak gain. */
export type CutPoint = readonly [angleDeg: number, attenuationDb: number];

/** A measured cut, linear in dB between its own points all the way round, and shifted to reach 0 dB. */
export class Cut {
  private readonly anglesDeg: Float64Array;
  /** Row k holds, for each point, the least attenuation among the 2^k points that start there. */
  private readonly least: Float64Array[];

  constructor(points: readonly CutPoint[]) {
    const shiftDb = points.reduce((least, point) => Math.min(least, point[1]), Infinity);
    // Where a table gives both 0° and 360°, the turn arrives at the one and leaves from the other.
    const sorted = points
      .toSorted((a, b) => wrapDeg(a[0]) - wrapDeg(b[0]) || b[0] - a[0])
      .map(([angleDeg, db]): CutPoint => [wrapDeg(angleDeg), db - shiftDb]);
    const first = sorted[0]!;
    const last = sorted.at(-1)!;
    const ring: CutPoint[] = [[last[0] - 360, last[1]], ...sorted, [first[0] + 360, first[1]]];
    this.anglesDeg = Float64Array.from(ring, (point) => point[0]);
    this.least = [Float64Array.from(ring, (point) => point[1])];
    for (let span = 1; 2 * span <= ring.length; span *= 2) {
      const row = this.least.at(-1)!;
      this.least.push(row.subarray(0, row.length - span).map((db, index) => Math.min(db, row[index + span]!)));
    }
  }

  /** The least attenuation from one angle to another, both within ±180°. At a vertical step the higher side counts. */
  leastAttenuationDb(fromDeg: number, toDeg: number): number {
    const first = this.firstAtOrAfter(fromDeg);
    let end = this.firstAtOrAfter(toDeg);
    const edgesDb = Math.min(this.interpolate(first, fromDeg), this.interpolate(end, toDeg));
    while (this.anglesDeg[end] === toDeg) end++;
    if (end === first) return edgesDb;
    const level = 31 - Math.clz32(end - first);
    const row = this.least[level]!;
    return Math.min(edgesDb, row[first]!, row[end - (1 << level)]!);
  }

  /** The most attenuation from one angle to another. */
  mostAttenuationDb(fromDeg: number, toDeg: number): number {
    const first = this.firstAtOrAfter(fromDeg);
    const end = this.firstAtOrAfter(toDeg);
    let mostDb = Math.max(this.interpolate(first, fromDeg), this.interpolate(end, toDeg));
    for (let index = first; index < end; index++) mostDb = Math.max(mostDb, this.least[0]![index]!);
    return mostDb;
  }

  private firstAtOrAfter(angleDeg: number): number {
    let low = 1;
    let high = this.anglesDeg.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.anglesDeg[middle]! < angleDeg) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private interpolate(next: number, angleDeg: number): number {
    const values = this.least[0]!;
    const startDeg = this.anglesDeg[next - 1]!;
    const spanDeg = this.anglesDeg[next]! - startDeg;
    const fraction = spanDeg > 0 ? (angleDeg - startDeg) / spanDeg : 1;
    return values[next - 1]! + fraction * (values[next]! - values[next - 1]!);
  }
}

export class TablePattern implements Pattern {
  readonly peakGain: number;
  private readonly cut: Cut;

  constructor(gainDbi: number, cut: Cut) {
    this.peakGain = fromDb(gainDbi);
    this.cut = cut;
  }

  gain(angleDeg: number): number {
    return this.maxGain(angleDeg, angleDeg);
  }

  maxGain(fromDeg: number, toDeg: number): number {
    return this.peakGain * fromDb(-this.cut.leastAttenuationDb(fromDeg, toDeg));
  }

  minGain(fromDeg: number, toDeg: number): number {
    return this.peakGain * fromDb(-this.cut.mostAttenuationDb(fromDeg, toDeg));
  }
}
