import { BORDER_PAIRS, COUNTRIES, type Country } from '../agreement/countries.ts';
import { borderName, INNER_DEPTHS_KM, innerLineName } from './border-data.ts';
import { bufferLines } from './buffer.ts';
import { clipRings } from './clipping.ts';
import { densify, toXyz, type LonLat } from './geodesy.ts';
import { Line } from './line.ts';
import { packLines, type PackedLines } from './packing.ts';

/** For each country, closed rings under the even-odd rule. */
export type Outlines = Record<Country, LonLat[][]>;

/** Outlines that come this close count as touching. */
export const SHARED_EDGE_TOLERANCE_M = 1;

/** The stretches of outline `a` that run along outline `b`. */
export function sharedBorder(a: readonly LonLat[][], b: readonly LonLat[][], toleranceM: number): LonLat[][] {
  const other = new Line(b);
  const touches = ([lon, lat]: LonLat): boolean => other.isWithin(toXyz(lon, lat), toleranceM);
  const stretches: LonLat[][] = [];
  for (const ring of a) {
    let stretch: LonLat[] | undefined;
    for (let index = 1; index < ring.length; index++) {
      const edge = ring.slice(index - 1, index + 1);
      // An edge can leave the other outline between its own vertices, as at a tripoint that only one outline marks.
      const steps = densify(edge, 100);
      const flags = steps.map(touches);
      const pieces = flags.every(Boolean) ? edge : steps;
      for (let piece = 1; piece < pieces.length; piece++) {
        if (!flags[piece - 1] || !flags[piece]) stretch = undefined;
        else if (stretch) stretch.push(pieces[piece]!);
        else stretches.push((stretch = [pieces[piece - 1]!, pieces[piece]!]));
      }
    }
  }
  return stretches;
}

export interface BuildOptions {
  toleranceM?: number;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Finds the shared borders of four outlines and works out the 15 and 25 km lines. Takes some seconds. */
export function buildBorderData(
  outlines: Outlines,
  { toleranceM = SHARED_EDGE_TOLERANCE_M, onProgress }: BuildOptions = {},
): PackedLines {
  const sets: Record<string, LonLat[][]> = Object.fromEntries(COUNTRIES.map((country) => [country, outlines[country]]));
  let done = 0;
  for (const [a, b] of BORDER_PAIRS) {
    const border = sharedBorder(outlines[a], outlines[b], toleranceM);
    if (border.length === 0) throw new RangeError(`The outlines of ${a} and ${b} have no border in common.`);
    sets[borderName(a, b)] = border;
    for (const depthKm of INNER_DEPTHS_KM) {
      const band = bufferLines(border, depthKm * 1000);
      sets[innerLineName(a, b, depthKm)] = clipRings('difference', outlines[b], band);
      sets[innerLineName(b, a, depthKm)] = clipRings('difference', outlines[a], band);
      onProgress?.(++done / (BORDER_PAIRS.length * INNER_DEPTHS_KM.length));
    }
  }
  return packLines(sets);
}
