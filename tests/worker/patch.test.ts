import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPatch, diffPlans } from '../../src/worker/patch.ts';
import { planOf } from '../support/plans.ts';

const pool = planOf(Array.from({ length: 12 }, (_, powerDbm) => ({ powerDbm })));

test('a worker’s copy equals the plan after any change of its list', () => {
  const plans = fc.shuffledSubarray(pool.transmitters).map((transmitters) => ({ ...pool, transmitters }));
  fc.assert(
    fc.property(plans, plans, (before, after) => {
      expect(applyPatch(structuredClone(before), structuredClone(diffPlans(before, after)))).toEqual(after);
    }),
    { seed: 28 },
  );
});

test('a move sends only what moved', () => {
  const moved = { ...pool.transmitters[4], lat: 46 };
  expect(diffPlans(pool, { ...pool, transmitters: pool.transmitters.with(4, moved) })).toEqual({
    parts: {},
    transmitters: [[0, 4], moved, [5, 12]],
  });
});
