import type { LngLatBoundsLike, Map as MapLibreMap } from 'maplibre-gl';
import { lonLatOf, type LonLat } from '../geo/geodesy.ts';
import { boxOf } from '../geo/polygons.ts';
import { currentPlan, usePlan } from '../state/plan-store.ts';
import { useView } from '../state/view-store.ts';
import type { MapPlugin } from './plugin.ts';

/** The middle of the four countries' borders. */
const HOME: LonLat[] = [
  [18.5, 45.4],
  [21.3, 46.6],
];
const PADDING_PX = 90;
const CLOSEST_FIT_ZOOM = 11.5;
/** A single point is shown at the present zoom, but no farther out than this. */
const POINT_ZOOM = 8.5;

export function planBounds(): LngLatBoundsLike {
  const { transmitters } = currentPlan();
  const [west, south, east, north] = boxOf(transmitters.length > 0 ? transmitters.map(lonLatOf) : HOME);
  return [west - 0.2, Math.max(south - 0.15, -85), east + 0.2, Math.min(north + 0.15, 85)];
}

function show(map: MapLibreMap, points: LonLat[]): void {
  // A table that has just opened may have changed the map's size.
  map.resize();
  const { clientWidth, clientHeight } = map.getContainer();
  const padding = Math.min(PADDING_PX, clientWidth / 4, clientHeight / 4);
  map.fitBounds(boxOf(points), {
    padding,
    maxZoom: points.length === 1 ? Math.max(map.getZoom(), POINT_ZOOM) : CLOSEST_FIT_ZOOM,
    duration: 600,
  });
}

/** Answers requests to show something, and publishes the view: in the store, and as `data-view` for browser tests. */
export const cameraPlugin: MapPlugin = (map) => {
  const { dataset } = map.getContainer();
  const publish = (): void => {
    const centre = map.getCenter().toArray();
    dataset.view = [...centre, map.getZoom()].join();
    useView.setState({ centre });
  };
  map.on('movestart', () => delete dataset.view);
  map.on('moveend', publish);
  publish();
  const stops = [
    useView.subscribe(({ showing }, before) => showing && showing !== before.showing && show(map, showing.points)),
    usePlan.subscribe(
      ({ openCount }, before) => openCount !== before.openCount && map.fitBounds(planBounds(), { duration: 0 }),
    ),
  ];
  return () => stops.forEach((stop) => stop());
};
