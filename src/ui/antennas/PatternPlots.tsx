import type { ReactNode } from 'react';
import { formatNumber } from '../../plan/text.ts';
import { toDb } from '../../radio/decibels.ts';
import type { Pattern } from '../../radio/pattern.ts';
import { patternValuesDb, PolarPlot } from '../kit/PolarPlot.tsx';

export interface NamedPattern {
  name: string;
  pattern: Pattern;
}

interface Props {
  shown: NamedPattern;
  /** Drawn dashed, for comparison. */
  other?: NamedPattern;
  unit: string;
}

const [LEFT, TOP, HALF_WIDTH, HEIGHT] = [32, 8, 230, 204];
const TICKS_DEG = [-180, -90, -45, -15, -5, -1, 0, 1, 5, 15, 45, 90, 180];
const LEGEND_LENGTH = 20;
const RANGE_DB = 80;
const STEP_DB = 20;

// The angle axis goes by the square root, so that a 1° beam and the back lobe can both be read.
const xOf = (angleDeg: number): number =>
  LEFT + HALF_WIDTH * (1 + Math.sign(angleDeg) * Math.sqrt(Math.abs(angleDeg) / 180));
const angleAt = (step: number): number => 180 * Math.sign(step) * Math.min(1, (step / HALF_WIDTH) ** 2);

/** The azimuth cut, around the compass and along an axis. */
export function PatternPlots({ shown, other, unit }: Props): ReactNode {
  const series = [
    ...(other ? [{ ...other, colour: 'var(--muted)', dashed: true }] : []),
    { ...shown, colour: 'var(--accent)', dashed: false },
  ];
  const topDb = 10 * Math.ceil(Math.max(...series.map(({ pattern }) => toDb(pattern.peakGain))) / 10 - 1e-9) + 0;
  const yOf = (db: number): number => TOP + HEIGHT * Math.min(1, (topDb - db) / RANGE_DB);
  const pointsOf = (pattern: Pattern): string =>
    Array.from({ length: 2 * HALF_WIDTH + 1 }, (_, x) => {
      const gain = pattern.maxGain(angleAt(x - HALF_WIDTH - 0.5), angleAt(x - HALF_WIDTH + 0.5));
      return `${LEFT + x},${yOf(toDb(gain)).toFixed(1)}`;
    }).join(' ');
  return (
    <div className="pattern-plots">
      <PolarPlot
        label={`Polar plot of ${shown.name}`}
        unit={unit}
        top="0°"
        rangeDb={RANGE_DB}
        series={series.map((entry) => ({
          ...entry,
          name: entry.name.length > LEGEND_LENGTH ? 'This antenna' : entry.name,
          valuesDb: patternValuesDb(entry.pattern),
        }))}
      />
      <figure className="plot">
        <svg viewBox="0 0 510 232" role="img" aria-label={`Gain of ${shown.name} by angle`}>
          {Array.from({ length: RANGE_DB / STEP_DB + 1 }, (_, step) => topDb - step * STEP_DB).map((db) => (
            <g key={db}>
              <path className="grid" d={`M${LEFT},${yOf(db)}h${2 * HALF_WIDTH}`} />
              <text x={LEFT - 5} y={yOf(db) + 3.5} textAnchor="end">
                {formatNumber(db)}
              </text>
            </g>
          ))}
          {TICKS_DEG.map((angleDeg) => (
            <g key={angleDeg}>
              <path className="grid" d={`M${xOf(angleDeg)},${TOP}v${HEIGHT}`} />
              <text x={xOf(angleDeg)} y={TOP + HEIGHT + 14} textAnchor="middle">
                {formatNumber(angleDeg)}°
              </text>
            </g>
          ))}
          {series.map(({ pattern, colour, dashed }) => (
            <polyline
              key={colour}
              points={pointsOf(pattern)}
              fill="none"
              stroke={colour}
              strokeWidth={1.4}
              strokeLinejoin="round"
              strokeDasharray={dashed ? '4 2' : undefined}
            />
          ))}
        </svg>
        <figcaption>{unit} by angle, clockwise from boresight; the axis is stretched near 0°</figcaption>
      </figure>
    </div>
  );
}
