import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { Checker } from '../../src/engine/checker.ts';
import { loadGeography } from '../../src/geo/load.ts';
import { createPlan } from '../../src/plan/create.ts';

export const geography = await loadGeography();

export const fixturePath = (name) => `tests/fixtures/${name}`;
export const readFixture = (name) => readFileSync(fixturePath(name), 'utf8');

/** A made-up Serbian sector at Subotica, 8 km from Hungary, aimed north on channel 19 (Hungary's). */
export function transmitter(values = {}) {
  return {
    id: 't1',
    name: 'Test',
    system: 'P-MP',
    lat: 46.1,
    lon: 19.665,
    frequencyMhz: 28066.5,
    bandwidthMhz: 28,
    powerDbm: 10,
    lossDb: 0,
    gainDbi: 16,
    pattern: 'F.1336',
    beamwidthDeg: 90,
    azimuthDeg: 0,
    duplex: 'FDD',
    ...values,
  };
}

export const planOf = (transmitters, parts = {}) =>
  createPlan({
    transmitters: transmitters.map((values, index) => transmitter({ id: `t${index + 1}`, ...values })),
    ...parts,
  });

export const checkerOf = (plan) => new Checker(plan, geography);

/** A reference case, read without the product's own table reader. */
export function casePlan(name) {
  const { data } = Papa.parse(readFixture(`cases/${name}.csv`), { header: true, skipEmptyLines: true });
  const number = (text) => (text ? Number(text) : undefined);
  return createPlan({
    transmitters: data.map((row, index) => ({
      id: `t${index + 1}`,
      name: row.name,
      link: row.link || undefined,
      system: row.system,
      lat: +row.lat,
      lon: +row.lon,
      frequencyMhz: +row.frequency_mhz,
      bandwidthMhz: +row.bandwidth_mhz,
      powerDbm: +row.power_dbm,
      lossDb: +row.loss_db,
      gainDbi: +row.gain_dbi,
      pattern: row.pattern,
      diameterM: number(row.diameter_m),
      beamwidthDeg: number(row.beamwidth_deg),
      azimuthDeg: +row.azimuth_deg,
      duplex: row.duplex,
    })),
  });
}
