import { clauseFor, type ClauseId, type System } from '../../agreement/clauses.ts';
import { NEIGHBOURS, type Country } from '../../agreement/countries.ts';
import { toXyz, type LonLat } from '../../geo/geodesy.ts';
import type { Geography } from '../../geo/geography.ts';
import { isPreferential, type Rules } from '../../plan/rules.ts';
import { absorptionDb, spreadingDb } from '../../radio/propagation.ts';
import { placeIn, type Frame } from './frame.ts';
import { NO_VALUE_DB } from './scale.ts';

export interface AllowanceChoice {
  channel: number;
  system: System;
}

/** The most that a station alone may send toward any neighbour, and the test line that sets it. */
export interface Allowance {
  /** dBW/MHz. */
  eirpDb: number;
  from: Country;
  to: Country;
  clause: ClauseId;
  depthKm: number;
  distanceM: number;
}

/** §3.6 turned round, for the nearest point of each neighbour's test line. Undefined outside the four countries. */
export function allowanceAt(
  geography: Geography,
  rules: Rules,
  { channel, system }: AllowanceChoice,
  [lon, lat]: LonLat,
): Allowance | undefined {
  const from = geography.countryAt(lon, lat);
  if (!from) return undefined;
  const point = toXyz(lon, lat);
  const zones = geography.zonesAt(from, point, rules.threeCountryKm);
  let lowest: Allowance | undefined;
  for (const to of NEIGHBOURS[from]) {
    const clause = clauseFor(system, isPreferential(from, zones[to]!, channel, rules));
    const { limitDb, depthKm } = rules.clauses[clause];
    const distanceM = geography.testLine(from, to, depthKm).distanceM(point);
    const eirpDb = limitDb + spreadingDb(distanceM) + absorptionDb(distanceM, rules.attenuationDbPerKm);
    if (eirpDb < (lowest?.eirpDb ?? Infinity)) lowest = { eirpDb, from, to, clause, depthKm, distanceM };
  }
  return lowest;
}

/** The allowance at each cell's centre. It pauses after each row. */
export function* paintAllowance(
  geography: Geography,
  rules: Rules,
  choice: AllowanceChoice,
  frame: Frame,
): Generator<void, Float32Array> {
  const eirpDb = new Float32Array(frame.columns * frame.rows);
  const lons = Array.from({ length: frame.columns }, (_, column) => placeIn(frame, column + 0.5, 0)[0]);
  for (let row = 0; row < frame.rows; row++) {
    const lat = placeIn(frame, 0, row + 0.5)[1];
    lons.forEach((lon, column) => {
      eirpDb[row * frame.columns + column] = allowanceAt(geography, rules, choice, [lon, lat])?.eirpDb ?? NO_VALUE_DB;
    });
    yield;
  }
  return eirpDb;
}
