import type { LonLat } from '../../geo/geodesy.ts';

/** The property that says what a feature of our own exports is. Only stations are read back. */
export const KIND_PROPERTY = 'borderflux_kind';
export const FEATURE_KINDS = ['station', 'link', 'contour', 'test-line', 'worst-point'] as const;
export type FeatureKind = (typeof FEATURE_KINDS)[number];

/** The member of a GeoJSON collection, or the data of a KML document, that holds the antenna tables in use. */
export const ANTENNAS_PROPERTY = 'borderflux_antennas';

/** A placemark or a feature. A coordinate that cannot be read is NaN. */
export interface Feature {
  place: string;
  properties: Record<string, unknown>;
  points: LonLat[];
  lines: LonLat[][];
  /** Each is an outer ring and its holes. */
  polygons: LonLat[][][];
}

export interface FeatureFile {
  features: Feature[];
  /** As stored under {@link ANTENNAS_PROPERTY}; not yet checked. */
  antennas?: unknown;
  /** Sentences on what else the file holds. */
  remarks: string[];
}
