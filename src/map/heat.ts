import type { Picture } from '../engine/heat/easel.ts';
import type { Frame } from '../engine/heat/frame.ts';
import { watchPictures } from '../state/heat-pictures.ts';
import { useHeat } from '../state/heat-store.ts';
import { HeatLayer } from './heat-layer.ts';
import { SLOTS, type MapPlugin } from './plugin.ts';

/** A picture that has been out of date for this long is faded. */
const FADE_AFTER_MS = 400;
const FADED = 0.35;

function cellDegOf({ frame }: Picture): number {
  return (frame.east - frame.west) / frame.columns;
}

/** The overlay: the summed pfd, or the EIRP allowed. The map's container tells its state in `data-overlay`. */
export const heatPlugin: MapPlugin = (map, theme) => {
  const layer = new HeatLayer(map, theme);
  const container = map.getContainer();
  let fadeTimer: ReturnType<typeof setTimeout> | undefined;
  let isFaded = false;

  const redraw = (): void => {
    layer.opacity = useHeat.getState().opacity * (isFaded ? FADED : 1);
    map.triggerRepaint();
  };
  const fade = (): void => {
    isFaded = true;
    redraw();
  };
  const screen = (): Frame => {
    const columns = Math.max(container.clientWidth, 1);
    const rows = Math.max(container.clientHeight, 1);
    const { lng: west, lat: north } = map.unproject([0, 0]);
    const { lng: east, lat: south } = map.unproject([columns, rows]);
    return { west, south, east, north, columns, rows };
  };

  const pictures = watchPictures({
    screen,
    show: (picture, isSameScene) => {
      // While the map pans, a rough picture only fills in around the sharp one.
      const [held] = layer.pictures;
      const isHeldFiner = held && isSameScene && !picture.isSharp && cellDegOf(held) < 0.9 * cellDegOf(picture);
      layer.pictures = isHeldFiner ? [held, picture] : [picture];
      container.dataset.overlay = picture.isSharp ? 'sharp' : 'rough';
      clearTimeout(fadeTimer);
      fadeTimer = undefined;
      isFaded = false;
      redraw();
    },
    markStale: () => {
      container.dataset.overlay = 'stale';
      fadeTimer ??= setTimeout(fade, FADE_AFTER_MS);
    },
    clear: () => {
      layer.pictures = [];
      container.dataset.overlay = 'none';
      redraw();
    },
  });
  const follow = (): void => {
    if (container.dataset.overlay === 'sharp') container.dataset.overlay = 'rough';
    pictures.refresh();
  };
  map.addLayer(layer, SLOTS.raster);
  map.on('move', follow);
  const unsubscribe = useHeat.subscribe(redraw);

  return () => {
    pictures.stop();
    unsubscribe();
    clearTimeout(fadeTimer);
    map.off('move', follow);
  };
};
