import { Marker } from 'maplibre-gl';
import type { CheckSpec } from '../engine/results.ts';
import { describeMargin } from '../engine/sentences.ts';
import type { LonLat } from '../geo/geodesy.ts';
import { formatMargin } from '../plan/text.ts';
import { useInspection } from '../state/inspection.ts';
import { focusOn, useView } from '../state/view-store.ts';
import type { MapPlugin } from './plugin.ts';
import { changeDetector, drawOnChange } from './sources.ts';

interface WorstPoint {
  check: CheckSpec;
  at: LonLat;
  marginDb: number;
  isSum: boolean;
  isFailed: boolean;
}

/** The point of the check in focus; else one for each test line of the selected station. */
function worstPoints(): WorstPoint[] {
  const { station, check } = useInspection.getState();
  if (check)
    return [
      {
        ...check.explanation,
        isSum: check.explanation.contributors.length > 1,
        isFailed: check.explanation.marginDb < 0,
      },
    ];
  const byLine = new Map<string, WorstPoint>();
  for (const { check: spec, own, blamedAt } of station?.findings ?? []) {
    const line = `${spec.to} ${spec.clause}`;
    if (own && !byLine.has(line)) byLine.set(line, { check: spec, ...own, isSum: false, isFailed: Boolean(blamedAt) });
  }
  return [...byLine.values()];
}

/** A labelled marker at each worst point, which leads to its arithmetic; and the point that the chart is probing. */
export const worstPointsPlugin: MapPlugin = (map) => {
  const markers: Marker[] = [];
  const probe = new Marker({ element: Object.assign(document.createElement('div'), { className: 'map-probe' }) });
  const [pointsChanged, probeChanged] = [changeDetector(), changeDetector()];

  return drawOnChange([useInspection, useView], () => {
    const view = useView.getState();
    if (probeChanged(view.probe)) {
      if (view.probe) probe.setLngLat(view.probe).addTo(map);
      else probe.remove();
    }
    if (!pointsChanged(useInspection.getState())) return;
    const points = worstPoints();
    for (const marker of markers.splice(points.length)) marker.remove();
    points.forEach(({ check, at, marginDb, isSum, isFailed }, index) => {
      const marker = (markers[index] ??= new Marker({
        element: document.createElement('button'),
        anchor: 'bottom',
        className: 'worst-point',
      })
        .setLngLat(at)
        .addTo(map));
      const button = marker.setLngLat(at).getElement();
      button.dataset.state = marginDb < 0 ? 'over' : isFailed ? 'blamed' : 'under';
      button.textContent = `${check.to} ${isSum ? 'Σ ' : ''}${formatMargin(marginDb)} dB${isFailed && marginDb >= 0 ? ' alone' : ''}`;
      button.title = `Worst point: ${describeMargin(check, marginDb)}${isSum ? ', summed' : ', alone'}`;
      button.setAttribute('aria-label', `${button.textContent}. ${button.title}`);
      button.style.zIndex = String(points.length - index);
      button.onclick = () => {
        const { selection, focus } = useView.getState();
        if (!focus) focusOn({ key: check.key, withId: selection[0] });
      };
    });
  });
};
