import type { Verdict } from './results.ts';

/** One look for the map, the panels, the report and KML. The colours stay apart under colour blindness. */
export const VERDICT_COLOURS: Record<Verdict, string> = {
  clear: '#0a9470',
  'exceeds-in-sum': '#f0a202',
  'exceeds-alone': '#d1272e',
  'not-covered': '#7a7f9a',
};

/** SVG paths in a 16 × 16 box: circle, diamond, triangle, square. */
export const VERDICT_SHAPES: Record<Verdict, string> = {
  clear: 'M8 2.2A5.8 5.8 0 1 1 8 13.8A5.8 5.8 0 1 1 8 2.2Z',
  'exceeds-in-sum': 'M8 1L15 8L8 15L1 8Z',
  'exceeds-alone': 'M8 1L15 13.6L1 13.6Z',
  'not-covered': 'M2.8 2.8L13.2 2.8L13.2 13.2L2.8 13.2Z',
};
