import { antennaProblem, type AntennaTable } from '../radio/antenna.ts';
import { formatNumber } from './text.ts';
import type { Transmitter } from './types.ts';

export const MAX_TRANSMITTERS = 100_000;

export interface Range {
  label: string;
  unit: string;
  min: number;
  max: number;
}

/** The values that a transmitter's numbers may take. Every way into a plan checks against these. */
export const RANGES = {
  lat: { label: 'Latitude', unit: '°', min: -90, max: 90 },
  lon: { label: 'Longitude', unit: '°', min: -180, max: 180 },
  frequencyMhz: { label: 'Frequency', unit: 'MHz', min: 1000, max: 300_000 },
  bandwidthMhz: { label: 'Bandwidth', unit: 'MHz', min: 1, max: 504 },
  powerDbm: { label: 'Power', unit: 'dBm', min: -100, max: 70 },
  lossDb: { label: 'Loss', unit: 'dB', min: 0, max: 100 },
  gainDbi: { label: 'Gain', unit: 'dBi', min: -20, max: 75 },
  diameterM: { label: 'Diameter', unit: 'm', min: 0.02, max: 10 },
  beamwidthDeg: { label: 'Beamwidth', unit: '°', min: 0.1, max: 360 },
  azimuthDeg: { label: 'Azimuth', unit: '°', min: 0, max: 360 },
  heightM: { label: 'Height', unit: 'm', min: 0, max: 3000 },
  groundM: { label: 'Ground height', unit: 'm', min: -500, max: 9000 },
  tiltDeg: { label: 'Tilt', unit: '°', min: -90, max: 90 },
  noiseFigureDb: { label: 'Noise figure', unit: 'dB', min: 0, max: 40 },
  thresholdDbm: { label: 'Threshold', unit: 'dBm', min: -150, max: 0 },
  requiredMarginDb: { label: 'Required margin', unit: 'dB', min: 0, max: 100 },
} satisfies Partial<Record<keyof Transmitter, Range>>;
export type NumberField = keyof typeof RANGES;

/** The same for settings and overrides. */
export const RULE_RANGES = {
  threeCountryKm: { label: 'Three-country distance', unit: 'km', min: 0, max: 200 },
  safetyMarginDb: { label: 'Safety margin', unit: 'dB', min: 0, max: 20 },
  limitDb: { label: 'Limit', unit: 'dBW/(MHz·m²)', min: -160, max: -60 },
  depthKm: { label: 'Distance', unit: 'km', min: 0, max: 60 },
  attenuationDbPerKm: { label: 'Attenuation', unit: 'dB/km', min: 0, max: 5 },
} satisfies Record<string, Range>;

export function rangeProblem(value: number, { unit, min, max }: Range): string | undefined {
  if (value >= min && value <= max) return undefined;
  return `must be from ${formatNumber(min)} to ${formatNumber(max)}${unit === '°' ? '' : ' '}${unit}, not ${formatNumber(value)}`;
}

export interface Problem {
  field: keyof Transmitter;
  message: string;
}

const NUMBER_FIELDS = Object.keys(RANGES) as NumberField[];

/** The first reason why this transmitter cannot be calculated, if there is one. */
export function transmitterProblem(transmitter: Transmitter, antennas: readonly AntennaTable[]): Problem | undefined {
  for (const field of NUMBER_FIELDS) {
    const value = transmitter[field];
    const problem = value === undefined ? undefined : rangeProblem(value, RANGES[field]);
    if (problem) return { field, message: `${RANGES[field].label.toLowerCase()} ${problem}` };
  }
  return antennaProblem(transmitter, antennas);
}
