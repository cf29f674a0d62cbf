import { ClipperOffset, EndType, JoinType, type Paths64 } from 'clipper2-ts';
import { unite } from './clipping.ts';
import { densify, destination, pathBetween, RAD_PER_DEG, type LonLat } from './geodesy.ts';

const UNITS_PER_M = 100;
/** Arcs are drawn as chords on their inner side, so the band is never too wide and the protected area never too small. */
const ARC_TOLERANCE_M = 0.5;
const PIECE_M = 500;
/** At most 20 km: that close to its centre, the projection below is true to 0.2 m over 25 km. */
const PIECES_PER_CHUNK = 40;

/** The band around a short line, offset in an azimuthal equidistant projection about its middle. */
function bufferChunk(chunk: readonly LonLat[], distanceM: number): LonLat[][] {
  const centre = chunk[chunk.length >> 1]!;
  const path = chunk.map((point) => {
    const { distanceM: rangeM, azimuthDeg } = pathBetween(centre, point);
    const range = rangeM * UNITS_PER_M;
    return {
      x: Math.round(range * Math.sin(azimuthDeg * RAD_PER_DEG)),
      y: Math.round(range * Math.cos(azimuthDeg * RAD_PER_DEG)),
    };
  });
  const offset = new ClipperOffset(2, ARC_TOLERANCE_M * UNITS_PER_M);
  offset.addPath(path, JoinType.Round, EndType.Round);
  const rings: Paths64 = [];
  offset.execute(distanceM * UNITS_PER_M, rings);
  return rings.map((ring) =>
    [...ring, ring[0]!].map(({ x, y }) =>
      destination(centre, Math.atan2(x, y) / RAD_PER_DEG, Math.hypot(x, y) / UNITS_PER_M),
    ),
  );
}

/** The rings around all points within a geodesic distance of some lines. */
export function bufferLines(lines: readonly LonLat[][], distanceM: number): LonLat[][] {
  const bands: LonLat[][][] = [];
  for (const line of lines) {
    const dense = densify(line, PIECE_M);
    for (let start = 0; start < dense.length - 1; start += PIECES_PER_CHUNK) {
      bands.push(bufferChunk(dense.slice(start, start + PIECES_PER_CHUNK + 1), distanceM));
    }
  }
  return unite(bands);
}
