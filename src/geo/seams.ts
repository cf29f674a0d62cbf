import { COUNTRIES, type Country } from '../agreement/countries.ts';
import { Area } from './area.ts';
import type { Outlines } from './border-data.ts';
import { densify, toXyz, type LonLat } from './geodesy.ts';
import { Line } from './line.ts';

const STEP_M = 100;

/** A place where one outline is not on its neighbour's. */
export interface Seam {
  kind: 'gap' | 'overlap';
  countries: [Country, Country];
  /** From the one outline to the other. */
  widthM: number;
  at: LonLat;
}

/** A seam for each point, in the ring’s order. */
type Walk = Seam[];

/** The stretches of a ring that are farther than the tolerance from every neighbour. */
function looseRuns(walk: Walk, toleranceM: number): Walk[] {
  const start = walk.findIndex(({ widthM }) => widthM <= toleranceM);
  const runs: Walk[] = [[]];
  for (const seam of start < 0 ? walk : [...walk.slice(start), ...walk.slice(0, start)]) {
    if (seam.widthM > toleranceM) runs.at(-1)!.push(seam);
    else if (runs.at(-1)!.length > 0) runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

const widest = (seams: readonly Seam[]): Seam =>
  seams.reduce((most, seam) => (seam.widthM > most.widthM ? seam : most));

/**
 * The gaps and overlaps wider than the tolerance, widest first. Each of the four countries meets the other three along
 * one unbroken stretch, so a ring may leave them only once: along the outer frontier. Wherever else it does is a fault.
 */
export function findSeams(outlines: Outlines, toleranceM: number): Seam[] {
  const shapes = COUNTRIES.map((country) => ({
    country,
    line: new Line(outlines[country]),
    area: new Area(outlines[country]),
  }));
  const seams = COUNTRIES.flatMap((country) => {
    const others = shapes.filter((shape) => shape.country !== country);
    const seamAt = (at: LonLat): Seam => {
      const point = toXyz(...at);
      const around = others.find(({ area }) => area.contains(...at));
      const distancesM = (around ? [around] : others).map(({ line }) => line.distanceM(point));
      const widthM = Math.min(...distancesM);
      const other = around ?? others[distancesM.indexOf(widthM)]!;
      return { kind: around ? 'overlap' : 'gap', countries: [country, other.country], widthM, at };
    };
    return outlines[country].flatMap((ring) => {
      const runs = looseRuns(densify(ring, STEP_M).map(seamAt), toleranceM);
      const frontier = runs.reduce((longest, run) => (run.length > longest.length ? run : longest), []);
      const faults = runs.map((run) => (run === frontier ? run.filter(({ kind }) => kind === 'overlap') : run));
      return faults.filter((run) => run.length > 0).map(widest);
    });
  });
  return seams.sort((a, b) => b.widthM - a.widthM);
}
