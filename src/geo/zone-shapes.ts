import { countriesOf, ZONES, type Zone } from '../agreement/annex.ts';
import { THREE_COUNTRY_KM } from '../agreement/clauses.ts';
import { BORDER_PAIRS, type Country } from '../agreement/countries.ts';
import { borderName } from './border-data.ts';
import { bufferLines } from './buffer.ts';
import { clipRings, thinLines } from './clipping.ts';
import { destination, type LonLat } from './geodesy.ts';
import type { Geography } from './geography.ts';
import { boxOf } from './polygons.ts';

export interface ZoneShape {
  zone: Zone;
  rings: LonLat[][];
  labelAt: LonLat;
}

/**
 * The zones, for drawing. Three-country zones have their true shape. A two-country zone has no outer edge, since there
 * is no cut-off distance, and is drawn as the band along its border.
 */
export function zoneShapes(geography: Geography, threeCountryKm: number): ZoneShape[] {
  const bands = new Map(
    BORDER_PAIRS.map(([a, b]) => [
      borderName(a, b),
      bufferLines(thinLines(geography.border(a, b).parts, 0.002), 1000 * (threeCountryKm || THREE_COUNTRY_KM)),
    ]),
  );
  const within = (country: Country, others: Country[]): LonLat[][] =>
    others.reduce(
      (rings, other) => clipRings('intersection', rings, bands.get(borderName(country, other))!),
      [...geography.outline(country).parts],
    );
  const areaOf = (zone: Zone): LonLat[][] =>
    countriesOf(zone)
      .map((country) =>
        within(
          country,
          countriesOf(zone).filter((other) => other !== country),
        ),
      )
      .reduce((a, b) => clipRings('union', a, b));

  const triples = ZONES.filter((zone) => threeCountryKm > 0 && countriesOf(zone).length === 3).map(
    (zone): ZoneShape => {
      const rings = areaOf(zone);
      const [west, south, east, north] = boxOf(rings.flat());
      return { zone, rings, labelAt: [(west + east) / 2, south + 0.72 * (north - south)] };
    },
  );
  const pairs = BORDER_PAIRS.map(([a, b]): ZoneShape => {
    const zone = borderName(a, b) as Zone;
    const border = geography.border(a, b).parts.flat();
    const [west, south, east, north] = boxOf(border);
    const offCentre = ([lon, lat]: LonLat): number => Math.hypot(lon - (west + east) / 2, lat - (south + north) / 2);
    const middle = border.reduce((best, point) => (offCentre(point) < offCentre(best) ? point : best));
    return {
      zone,
      rings: triples.reduce((rings, triple) => clipRings('difference', rings, triple.rings), areaOf(zone)),
      labelAt: destination(middle, 0, 14_000),
    };
  });
  return [...pairs, ...triples].map((shape) => ({
    ...shape,
    rings: thinLines(shape.rings, 0.0001).filter((ring) => ring.length > 6),
  }));
}
