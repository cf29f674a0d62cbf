import { COUNTRY_NAMES, type Country } from '../../agreement/countries.ts';
import { contourOf } from '../../engine/contour.ts';
import { marginOf, VERDICTS } from '../../engine/results.ts';
import { VERDICT_NAMES } from '../../engine/sentences.ts';
import { MAP_CREDITS } from '../../geo/border-sets.ts';
import { lonLatOf, RAD_PER_DEG, type LonLat } from '../../geo/geodesy.ts';
import { networkOf } from '../../plan/links.ts';
import { shortened } from '../characters.ts';
import { INK, TEXT_WIDTH } from '../model.ts';
import type { Scope, Subject } from '../scope.ts';
import { label, lines, verdictSymbol, worstPointSymbol, type Drawing, type Point, type Shape, type Style } from './drawing.ts';
import { Frame } from './frame.ts';
import { borders, furniture, land, nameCountries, nameTowns } from './ground.ts';
import { Labeller } from './labels.ts';
import { legend, lineKey, type Key } from './legend.ts';

export interface MapContent {
  description: string;
  /** Of the frame; the legend comes under it. */
  height: number;
  /** The frame holds these. */
  extent: LonLat[];
  subjects: Subject[];
  /** The limit contours to draw. */
  contours: { subject: Subject; levelDb: number }[];
  worstPoints: { at: LonLat; text: string }[];
  /** On a close map: whose test lines and heat are shown. */
  pair?: { from: Country; to: Country };
}

/** What a map with nothing on it shows. */
const REGION: LonLat[] = [[16, 44.3], [23, 47.6]];
const CONTOUR = { stroke: '#b51c23', strokeWidth: 0.6 };
const AIM = { stroke: INK.text, strokeWidth: 0.5 };
const TEST_LINES: readonly Style[] = [
  { stroke: '#1d4fb0', strokeWidth: 1.1, strokeDasharray: '1.2 1.8' },
  { stroke: '#1d4fb0', strokeWidth: 1.1, strokeDasharray: '6 2.5' },
];
/** Up to this many stations are drawn large, with their names and aims. */
const FEW = 60;
const MOST_LABELS = 45;

function worstFirst(a: Subject, b: Subject): number {
  const rank = ({ result }: Subject): number => VERDICTS.indexOf(result.verdict);
  return rank(a) - rank(b) || (marginOf(a.result) ?? 1000) - (marginOf(b.result) ?? 1000);
}

/** A line to the far end if that is on the map too, and otherwise a stub along the boresight. */
function aims({ checker }: Scope, frame: Frame, subjects: readonly Subject[]): Point[][] {
  const network = networkOf(checker.plan.transmitters);
  const shown = new Set(subjects.map(({ transmitter }) => transmitter.id));
  return subjects.flatMap(({ transmitter }) => {
    const farEnd = network.farEndOf(transmitter);
    if (farEnd && shown.has(farEnd.id)) return frame.lines([[lonLatOf(transmitter), lonLatOf(farEnd)]]);
    const [x, y] = frame.project(lonLatOf(transmitter));
    const azimuth = transmitter.azimuthDeg * RAD_PER_DEG;
    if (transmitter.pattern === 'omni' || !frame.holds([x, y], 10)) return [];
    return [[[x, y], [x + 10 * Math.sin(azimuth), y - 10 * Math.cos(azimuth)]] satisfies Point[]];
  });
}

function nameStations(frame: Frame, labeller: Labeller, subjects: readonly Subject[], isFew: boolean): void {
  for (const { number, transmitter, result } of subjects.slice(0, isFew ? FEW : MOST_LABELS)) {
    const isClear = result.verdict === 'clear';
    if (isClear && !isFew) break;
    const point = frame.project(lonLatOf(transmitter));
    const style = { fontSize: 6.5, fontWeight: isClear ? undefined : ('bold' as const) };
    const name = shortened(`${number} ${transmitter.name}`, style.fontSize, 95);
    if (!isFew || !labeller.beside(name, point, style, 24)) labeller.beside(String(number), point, style, isFew ? 24 : 15);
  }
}

export function mapOf(scope: Scope, content: MapContent): Drawing {
  const { description, height, extent, pair } = content;
  const { geography, setting } = scope.checker;
  const frame = new Frame(extent.length > 0 ? extent : REGION, TEXT_WIDTH, height);
  const labeller = new Labeller(frame.width, frame.height);
  const fixtures = furniture(frame, labeller);
  const isOnMap = (position: LonLat): boolean => frame.holds(frame.project(position), 4);
  const subjects = content.subjects.filter(({ transmitter }) => isOnMap(lonLatOf(transmitter))).sort(worstFirst);
  const worstPoints = content.worstPoints.filter(({ at }) => isOnMap(at));
  const isFew = subjects.length <= FEW;

  const boundaries = borders(scope, frame);
  const shapes: Shape[] = [...land(scope, frame), ...boundaries.shapes];
  const lineKeys = boundaries.keys;
  const depthsKm = new Set(Object.values(setting.rules.clauses).map(({ depthKm }) => depthKm));
  [...depthsKm].filter(Boolean).forEach((depthKm, index) => {
 if (!pair) return;
    const style = TEST_LINES[index % TEST_LINES.length]!;
    const parts = frame.lines(geography.testLine(pair.from, pair.to, depthKm).parts);
    shapes.push(lines(parts, style));
    if (parts.length > 0) lineKeys.push(lineKey(`Test line ${depthKm} km inside ${COUNTRY_NAMES[pair.to]}`, style));
  });
  const contours = frame.lines(
    content.contours.map(({ subject, levelDb }) => contourOf(subject.station.source, levelDb, setting.rules.attenuationDbPerKm)),
  );
  shapes.push(lines(contours, CONTOUR));
  if (contours.length > 0) lineKeys.push(lineKey('Where one transmitter alone reaches its limit', CONTOUR));
  if (isFew && subjects.length > 0) {
    shapes.push(lines(aims(scope, frame, subjects), AIM));
    lineKeys.push(lineKey('Path or aim', AIM));
  }

  const symbols: Shape[] = [];
  for (const { transmitter, result } of subjects.toReversed()) {
    const [x, y] = frame.project(lonLatOf(transmitter));
    const size = isFew ? 8 : result.verdict === 'clear' ? 3 : 5.5;
    symbols.push(verdictSymbol(result.verdict, [x, y], size));
    if (size > 3) labeller.reserve([x - size / 2 + 0.5, y - size / 2 + 0.5, size - 1, size - 1]);
  }
  for (const { at } of worstPoints) {
    const [x, y] = frame.project(at);
    symbols.push(...worstPointSymbol([x, y]));
    labeller.reserve([x - 3, y - 3, 6, 6]);
  }
  if (!isFew) nameCountries(scope, frame, labeller);
  for (const { at, text } of worstPoints.slice(0, MOST_LABELS))
    labeller.beside(text, frame.project(at), { fontSize: 6.5, fontWeight: 'bold', fill: INK.bad }, 15);
  nameStations(frame, labeller, subjects, isFew);
  if (isFew) nameCountries(scope, frame, labeller);
  const towns = nameTowns(scope, frame, labeller);

  const symbolKeys = VERDICTS.filter((verdict) => subjects.some(({ result }) => result.verdict === verdict)).map(
    (verdict): Key => ({ text: VERDICT_NAMES[verdict], draw: (centre) => [verdictSymbol(verdict, centre, 8)] }),
  );
  if (worstPoints.length > 0) symbolKeys.push({ text: 'Worst point of a check', draw: worstPointSymbol });
  const keys = legend([symbolKeys, lineKeys], height + 1, frame.width);
  const credits = label(`${MAP_CREDITS}. Mercator projection; the scale holds at the middle.`, [0, keys.bottom + 7], {
    fontSize: 5.5,
    fill: INK.muted,
  });
  return {
    width: frame.width,
    height: keys.bottom + 10,
    description,
    shapes: [...shapes, ...towns, ...fixtures, ...symbols, ...labeller.shapes, ...keys.shapes, credits],
  };
}
