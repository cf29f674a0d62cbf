import polyline from '@mapbox/polyline';
import type { LonLat } from './geodesy.ts';

const DECIMALS = 6;

/**
 * Named sets of lines that have many vertices in common. Each vertex is stored once, to 10⁻⁶°, in an encoded polyline.
 * A line is a flat list of runs through those vertices: first index, last index, first index, and so on.
 */
export interface PackedLines {
  points: string;
  lines: Record<string, number[][]>;
}

export function packLines(sets: Record<string, readonly LonLat[][]>): PackedLines {
  const points: LonLat[] = [];
  const indexes = new Map<string, number>();
  const runsOf = (line: LonLat[]): number[] => {
    const runs: number[] = [];
    for (const point of line) {
      const key = `${point[0].toFixed(DECIMALS)} ${point[1].toFixed(DECIMALS)}`;
      if (!indexes.has(key)) indexes.set(key, points.push(point) - 1);
      const index = indexes.get(key)!;
      const [start = NaN, end = NaN] = runs.slice(-2);
      if ((index === end + 1 && end >= start) || (index === end - 1 && end <= start)) runs[runs.length - 1] = index;
      else if (index !== end) runs.push(index, index);
    }
    return runs;
  };
  const lines = Object.fromEntries(Object.entries(sets).map(([name, set]) => [name, set.map(runsOf)]));
  return { points: polyline.encode(points, DECIMALS), lines };
}

/** Gives a function that returns a set by its name. */
export function unpackLines(packed: PackedLines): (name: string) => LonLat[][] | undefined {
  const points = polyline.decode(packed.points, DECIMALS);
  return (name) =>
    packed.lines[name]?.map((runs) => {
      const line: LonLat[] = [];
      for (let run = 0; run < runs.length; run += 2) {
        const [start, end] = [runs[run]!, runs[run + 1]!];
        if (!points[start] || !points[end])
          throw new RangeError(`the line "${name}" refers to a vertex that is missing`);
        const step = end < start ? -1 : 1;
        for (let index = start; index !== end + step; index += step) line.push(points[index]!);
      }
      return line;
    });
}
