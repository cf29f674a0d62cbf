import { Clipper64, ClipType, FillRule, type Path64, type Paths64 } from 'clipper2-ts';
import type { LonLat } from './geodesy.ts';

const UNITS_PER_DEG = 1e6;

const OPERATIONS = { union: ClipType.Union, difference: ClipType.Difference, intersection: ClipType.Intersection };

function toPath(ring: readonly LonLat[]): Path64 {
  return ring.map(([lon, lat]) => ({ x: Math.round(lon * UNITS_PER_DEG), y: Math.round(lat * UNITS_PER_DEG) }));
}

/** A Boolean operation on two areas, each given as closed rings under the even-odd rule. Exact to 10⁻⁶°. */
export function clipRings(
  operation: keyof typeof OPERATIONS,
  subject: readonly LonLat[][],
  clip: readonly LonLat[][],
): LonLat[][] {
  const clipper = new Clipper64();
  clipper.addSubject(subject.map(toPath));
  clipper.addClip(clip.map(toPath));
  const solution: Paths64 = [];
  if (!clipper.execute(OPERATIONS[operation], FillRule.EvenOdd, solution))
    throw new Error('The outlines could not be combined.');
  return solution.map((path) => [...path, path[0]!].map(({ x, y }): LonLat => [x / UNITS_PER_DEG, y / UNITS_PER_DEG]));
}
