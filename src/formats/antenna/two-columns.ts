import { InputError } from '../../plan/errors.ts';
import { foldText, formatNumber } from '../../plan/text.ts';
import type { CutPoint } from '../../radio/table.ts';
import { excerpt, plainNumber } from '../plain-number.ts';
import { attenuationOf, below, cutWarnings, greatestOf, leastOf, tidy, wholeCut } from './cut.ts';
import { DBD_TO_DBI, pairOf, type FoundAntenna, type TextLine } from './lines.ts';

const MAX_TITLE_LINES = 10;
const LOSS_WORDS = /atten|loss|csillap|atenu|slabljenje|prigusenje|слабљење/;

function split(lines: readonly TextLine[]): { heading: string; rows: TextLine[] } {
  let first = lines.slice(0, MAX_TITLE_LINES + 1).findIndex(({ text }) => pairOf(text));
  // Before a table that starts at an odd angle, a line with a number in it is a damaged row, not a heading.
  const isOddStart = first > 0 && pairOf(lines[first]!.text)![0] % 180 !== 0;
  if (
    isOddStart &&
    lines[first - 1]!.text.split(/[;,|\s]/).some((cell) => plainNumber(cell.normalize('NFKC')) !== undefined)
  )
    first--;
  const rows = first < 0 ? [] : lines.slice(first).filter(({ text }) => !/^(#|!|\/\/)/.test(text));
  return { heading: foldText(lines[first - 1]?.text ?? ''), rows };
}

/** Mostly pairs of numbers whose first column starts like an angle, as a list of positions does not. */
export function isTwoColumns(lines: readonly TextLine[]): boolean {
  const { rows } = split(lines);
  const anglesDeg = rows.flatMap(({ text }) => pairOf(text)?.[0] ?? []);
  return (
    anglesDeg.length >= Math.max(2, rows.length / 2) &&
    anglesDeg.some((angleDeg) => angleDeg <= 0 || angleDeg === 180) &&
    anglesDeg.every((angleDeg) => Math.abs(angleDeg) <= 720)
  );
}

/** Where the heading does not say, the values are gains if they are higher at 0° than at the back. */
function areGains(values: readonly CutPoint[], heading: string): boolean {
  if (LOSS_WORDS.test(heading)) return false;
  const at = attenuationOf(values);
  return /db[id]\b/.test(heading) || at(0) > at(180);
}

/** Angle and dB. The second column may be attenuation, gain relative to the peak, or gain in dBi. */
export function readTwoColumns(lines: readonly TextLine[]): FoundAntenna {
  const { heading, rows } = split(lines);
  if (rows.length === 0) throw new InputError('it is not an MSI or NSMA file, nor two columns of angle and dB');
  const warnings: string[] = [];
  const pairs = rows.map(({ number, text }) => {
    const pair = pairOf(text);
    if (!pair) throw new InputError(`line ${number} should hold an angle and a value in dB, not ${excerpt(text)}`);
    return pair;
  });
  const values = wholeCut(pairs, warnings);
  const peakDb = greatestOf(values);
  if (
    peakDb === 1 &&
    leastOf(values) >= 0 &&
    attenuationOf(values)(0) === 1 &&
    leastOf(values) < 0.5 &&
    !heading.includes('db')
  )
    throw new InputError('its values fall from 1 toward 0, like ratios; give them in dB');
  let points = values;
  let gainDbi: number | undefined;
  if (peakDb <= 0 && leastOf(values) < 0) points = below(0, values);
  else if (peakDb > 0 && areGains(values, heading)) {
    points = below(peakDb, values);
    gainDbi = tidy(peakDb + (/dbd\b/.test(heading) ? DBD_TO_DBI : 0));
    warnings.push(`The values are read as absolute gains, with a peak of ${formatNumber(gainDbi)} dBi.`);
  }
  return { gainDbi, points, warnings: [...warnings, ...cutWarnings(points)] };
}
