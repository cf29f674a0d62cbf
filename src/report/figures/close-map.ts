import type { Country } from '../../agreement/countries.ts';
import type { Check } from '../../engine/check.ts';
import { marginOf, type CheckSpec } from '../../engine/results.ts';
import { lonLatOf } from '../../geo/geodesy.ts';
import { byMargin, type Scope, type Subject } from '../scope.ts';
import type { Drawing } from './drawing.ts';
import { mapOf } from './map.ts';

const MOST_CONTOURS = 12;

/** One country's transmitters as they bear on one neighbour. `facing` have their results toward that neighbour alone. */
export function closeMap(
  scope: Scope,
  from: Country,
  to: Country,
  facing: readonly Subject[],
  height: number,
): Drawing {
  const isOwn = ({ target: { spec } }: Check): boolean => spec.from === from && spec.to === to;
  const cases = scope.cases.filter(({ check }) => isOwn(check));
  const shownChecks = cases.length > 0 ? cases.map(({ check }) => check) : [scope.checks.find(isOwn)!];
  const worstPoints =
    cases.length > 0
      ? cases.map(({ label, at }) => ({ text: label, at }))
      : [{ text: 'Least margin', at: shownChecks[0]!.result!.at }];

  const heard = facing.filter(({ result }) => result.decider).sort(byMargin);
  const pressing = heard.filter(({ result }) => result.verdict !== 'clear' || marginOf(result)! < scope.nearDb);
  const leading = pressing.length > 0 ? pressing : heard.slice(0, 2);
  const [first, ...others] = shownChecks.map(({ target }) => target.spec);
  const shared = <T>(valueOf: (spec: CheckSpec) => T): T | undefined =>
    others.every((spec) => valueOf(spec) === valueOf(first!)) ? valueOf(first!) : undefined;
  const channel = shared((spec) => spec.channel);
  return mapOf(scope, {
    height,
    extent: [
      ...leading.flatMap(({ transmitter, result }) => [lonLatOf(transmitter), result.decider!.at]),
      ...worstPoints.map(({ at }) => at),
    ],
    // The symbols keep the verdict over all neighbours: none may look clear that is not.
    subjects: facing.map(({ transmitter }) => scope.named(transmitter.id)!),
    leading,
    contours: leading.slice(0, MOST_CONTOURS),
    worstPoints,
    close: {
      to,
      depthsKm: [...new Set(scope.checks.filter(isOwn).map(({ target }) => target.spec.depthKm))].filter(Boolean),
      heat: {
        country: from,
        system: shared(({ clause }) => scope.checker.setting.rules.clauses[clause].system),
        channel,
        half: channel ? shared(({ half }) => half) : undefined,
      },
    },
  });
}
