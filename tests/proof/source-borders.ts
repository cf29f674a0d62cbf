// The borders as they stand in data/, measured with GeographicLib and Turf. No code of src/geo is used.
import { readFileSync } from 'node:fs';
import { booleanPointInPolygon } from '@turf/turf';
import { WGS84 } from './reference.ts';

const read = (name) => JSON.parse(readFileSync(`data/${name}.geojson`, 'utf8')).features;
const [borders, countries, disputed] = ['borders', 'countries', 'disputed'].map(read);

/** Each country with each of its neighbours. */
export const PAIRS = borders.flatMap(({ properties: { between } }) => [between, between.toReversed()]);
export const CLAIM_LINE = disputed.find(({ properties }) => properties.kind === 'croatian-claim-line').geometry
  .coordinates;

export const borderOf = (...pair) =>
  borders.find(({ properties }) => pair.every((code) => properties.between.includes(code))).geometry.coordinates;

const shapeOf = (code) => countries.find(({ properties }) => properties.code === code).geometry;
export const ringsOf = (code) => shapeOf(code).coordinates.flat(shapeOf(code).type === 'Polygon' ? 0 : 1);
export const countryAt = (at) => countries.find((country) => booleanPointInPolygon(at, country))?.properties.code;

export function stepFrom([lon, lat], azimuthDeg, distanceM) {
  const { lon2, lat2 } = WGS84.Direct(lat, lon, azimuthDeg, distanceM);
  return [lon2, lat2];
}

export const mix = (a, b, t) => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];

/** The shortest geodesic from a point to some lines whose pieces are straight in longitude and latitude. */
export function nearestPath([lon, lat], lines) {
  const pathTo = (to) => WGS84.Inverse(lat, lon, to[1], to[0]);
  const east = Math.cos((lat * Math.PI) / 180);
  // A flat map, true to 2 % within 150 km, picks the pieces that are worth measuring.
  const flatFoot = (a, b) => {
    const [x, y, dx, dy] = [(a[0] - lon) * east, a[1] - lat, (b[0] - a[0]) * east, b[1] - a[1]];
    const t = Math.min(Math.max(-(x * dx + y * dy) / (dx * dx + dy * dy || 1), 0), 1);
    return { t, deg: Math.sqrt((x + t * dx) ** 2 + (y + t * dy) ** 2) };
  };
  const flats = lines.map((line) => line.slice(1).map((end, index) => flatFoot(line[index], end).deg));
  const reachDeg = 1.02 * Math.min(...flats.map((flat) => Math.min(...flat))) + 1e-9;
  let best = { s12: Infinity };
  lines.forEach((line, part) =>
    flats[part].forEach((flat, index) => {
      if (flat > reachDeg) return;
      const at = (t) => pathTo(mix(line[index], line[index + 1], t));
      const ends = [at(0), at(1)];
      const lengthM = WGS84.Inverse(line[index][1], line[index][0], line[index + 1][1], line[index + 1][0]).s12;
      // The foot of the triangle's height, from its three sides. Close to a long piece the flat map finds it better.
      const t = lengthM && (ends[0].s12 ** 2 - ends[1].s12 ** 2 + lengthM ** 2) / (2 * lengthM ** 2);
      const feet = [Math.min(Math.max(t, 0), 1), flatFoot(line[index], line[index + 1]).t];
      for (const path of [...ends, ...feet.map(at)]) if (path.s12 < best.s12) best = path;
    }),
  );
  return best;
}
