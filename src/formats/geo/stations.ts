import { pairedFrequencyMhz } from '../../agreement/channels.ts';
import { normaliseAzimuthDeg, pathBetween, type LonLat } from '../../geo/geodesy.ts';
import { InputError } from '../../plan/errors.ts';
import { MAX_TRANSMITTERS } from '../../plan/ranges.ts';
import { countOf } from '../../plan/text.ts';
import { tidy } from '../antenna/cut.ts';
import { someNames } from '../export/losses.ts';
import { linkNamer } from '../hcm/links.ts';
import type { Draft, Drafts } from '../types.ts';
import { KIND_PROPERTY, positionProblem, type Feature } from './features.ts';
import { valuesOf } from './values.ts';

/** A line with more pieces than this is a road, a cable or a boundary rather than a chain of links. */
const MAX_HOPS = 10;
/** A line drawn by hand ends near its placemark, not on it. */
const SNAP_M = 30;
const CELL_DEG = 0.001;

const positionOf = ({ values }: Draft): LonLat => [values.lon!, values.lat!];
const isRadio = ({ values }: Draft): boolean => values.frequencyMhz !== undefined;

function aimOf(from: LonLat, to: LonLat): number {
  return normaliseAzimuthDeg(tidy(pathBetween(from, to).azimuthDeg, 4));
}

/** Gives a function that finds the drafts at the site nearest to a position, if there is one within reach. */
function siteFinder(points: readonly Draft[]): (at: LonLat) => Draft[] {
  const keyOf = ([lon, lat]: LonLat, east = 0, north = 0): string =>
    `${Math.floor(lon / CELL_DEG) + east} ${Math.floor(lat / CELL_DEG) + north}`;
  const cells = new Map<string, Draft[]>();
  for (const point of points) {
    const key = keyOf(positionOf(point));
    if (!cells.get(key)?.push(point)) cells.set(key, [point]);
  }
  return (at) => {
    const near = [-1, 0, 1].flatMap((east) => [-1, 0, 1].flatMap((north) => cells.get(keyOf(at, east, north)) ?? []));
    const distancesM = near.map((point) => pathBetween(at, positionOf(point)).distanceM);
    const leastM = distancesM.reduce((least, distanceM) => Math.min(least, distanceM), SNAP_M);
    return near.filter((_, index) => distancesM[index] === leastM);
  };
}

interface Hop extends Draft {
  ends: [LonLat, LonLat];
}

function hopsOf({ place, values }: Draft, line: readonly LonLat[]): Hop[] {
  const corners = line.filter((point, index) => String(point) !== String(line[index - 1]));
  if (corners.length < 2) throw new InputError('Its line has no length, so it gives no link.');
  if (corners.length > MAX_HOPS + 1) {
    throw new InputError(
      `Its line has ${corners.length} vertices, so it is no link, nor a chain of up to ${MAX_HOPS}. Remove it, or split it.`,
    );
  }
  return corners.slice(1).map((end, index) => ({ place, values, ends: [corners[index]!, end] }));
}

/** Two transmitters for each hop. A point at an end that has no frequency is that end's site, not one more transmitter. */
function withLinks(points: readonly Draft[], hops: readonly Hop[], { notes }: Drafts): Draft[] {
  const sitesAt = siteFinder(hops.length > 0 ? points : []);
  const nameLink = linkNamer();
  const sites = new Set<Draft>();
  const ends = hops.flatMap((hop, index): Draft[] => {
    const { place, values } = hop;
    const found = hop.ends.map(sitesAt);
    if (!isRadio(hop) && found.every((drafts) => drafts.some(isRadio))) {
      const [a, b] = found.map((drafts) => drafts.filter(isRadio)) as [Draft[], Draft[]];
      const isPair = a.length === 1 && b.length === 1 && a[0] !== b[0];
      const isFree = isPair && [a[0]!, b[0]!].every((end) => !end.values.link && end.values.system !== 'P-MP');
      if (isFree) a[0]!.values.link = b[0]!.values.link = nameLink(values.name ?? `Link ${index + 1}`);
      const outcome = isFree ? 'makes them a link' : 'adds none';
      notes.push({ place, message: `The line joins points that are transmitters already, so it ${outcome}.` });
      return [];
    }
    const link = nameLink(values.link ?? values.name ?? `Link ${index + 1}`);
    const marks = found.map((drafts) => drafts.find((draft) => !isRadio(draft)));
    // Both ends of a very short line would otherwise snap to one placemark.
    if (marks[0] === marks[1]) marks.fill(undefined);
    const positions = hop.ends.map((end, side) => (marks[side] ? positionOf(marks[side]) : end));
    return positions.map(([lon, lat], side) => {
      const mark = marks[side];
      if (mark) sites.add(mark);
      const isPaired = side === 1 && isRadio(hop) && values.duplex !== 'TDD';
      return {
        place: `${place}, end ${'AB'[side]}`,
        values: {
          system: 'P-P',
          ...values,
          // A line's country would be that of one end only.
          country: undefined,
          ...mark?.values,
          name: mark?.values.name ?? `${link} ${'AB'[side]}`,
          link,
          lon,
          lat,
          azimuthDeg: aimOf([lon, lat], positions[1 - side]!),
          ...(isPaired && { frequencyMhz: pairedFrequencyMhz(values.frequencyMhz!) }),
        },
      };
    });
  });
  if (ends.length > 0) {
    const pairing = hops.some(isRadio)
      ? ' A line’s frequency is sent from its start, and the paired one from its end.'
      : '';
    notes.push({ message: `Each straight piece of a line is read as a link whose ends aim at each other.${pairing}` });
  }
  if (sites.size > 0) {
    const count = countOf(sites.size, 'point stands', 'points stand');
    notes.push({ message: `${count} at the end of a line, and only name and place that end.` });
  }
  return [...points.filter((point) => !sites.has(point)), ...ends];
}

/** A transmitter for each point and a link for each line. Every other feature is refused, or is the subject of a note. */
export function draftsOf(features: readonly Feature[]): Drafts {
  const found: Drafts = { drafts: [], antennas: [], notes: [], refusals: [] };
  const points: Draft[] = [];
  const hops: Hop[] = [];
  const unused = new Set<string>();
  let drawnCount = 0;
  for (const feature of features) {
    const { place, properties, lines, polygons } = feature;
    if ((properties[KIND_PROPERTY] ?? 'station') !== 'station') drawnCount++;
    else if (feature.points.length + lines.length === 0 && polygons.length > 0)
      found.notes.push({ place, message: 'It is an area, not a station, and is left out.' });
    else {
      try {
        if (feature.points.length + lines.length === 0) throw new InputError('It has no position.');
        const problem = [...feature.points, ...lines.flat()].map(positionProblem).find(Boolean);
        if (problem) throw new InputError(problem);
        const values = valuesOf(feature, unused);
        for (const hop of lines.flatMap((line) => hopsOf({ place, values }, line))) hops.push(hop);
        // Beside a line, a feature's points only carry its label or mark its ends.
        if (lines.length === 0)
          for (const [lon, lat] of feature.points) points.push({ place, values: { ...values, lon, lat } });
        else if (feature.points.length > 0)
          found.notes.push({ place, message: 'It has both a line and points. Only the line is read.' });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        found.refusals.push({ place, message: error.message });
      }
    }
    if (Math.max(points.length, 2 * hops.length) > MAX_TRANSMITTERS)
      throw new InputError(`The file holds more than ${countOf(MAX_TRANSMITTERS, 'transmitter')}.`);
  }
  found.drafts = withLinks(points, hops, found);
  if (drawnCount > 0) {
    const count = countOf(
      drawnCount,
      'link line, contour, test line or worst point',
      'link lines, contours, test lines and worst points',
    );
    found.notes.push({ message: `Results are worked out afresh, so the file’s ${count} can be left out.` });
  }
  if (unused.size > 0) found.notes.push({ message: `Properties that are not used: ${someNames([...unused])}.` });
  return found;
}
