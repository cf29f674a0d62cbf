import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Marks } from '../../src/map/station-marks.ts';
import { transmitter } from '../support/plans.ts';

const step = fc.record({
  id: fc.constantFrom('a', 'b', 'c', 'd', 'e'),
  change: fc.constantFrom('move', 'hide', 'remove', 'relink', 'judge', 'settle'),
  link: fc.constantFrom('one', 'two', undefined),
  verdict: fc.constantFrom('clear', 'exceeds-alone'),
});

test('after any edits, the map holds each shown transmitter once, with its far end and its latest verdict', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
      const marks = new Marks();
      let [radios, results, settled] = [[], new Map(), []];
      for (const { id, change, link, verdict } of steps) {
        const values = { move: { lat: 46 }, hide: { hidden: verdict === 'clear' }, relink: { link } }[change];
        if (!radios.some((radio) => radio.id === id)) radios = [...radios, transmitter({ id, link, system: 'P-P' })];
        else if (values) radios = radios.map((radio) => (radio.id === id ? { ...radio, ...values } : radio));
        else if (change === 'remove') radios = radios.filter((radio) => radio.id !== id);
        else if (change === 'judge') results = new Map(results).set(id, { verdict, isNearMiss: false });
        marks.update(radios, results);
        if (change === 'settle') settled = marks.settle();

        const drawn = [
          ...settled.filter(({ radio }) => !marks.changes.has(radio.id)),
          ...marks.changes.values(),
        ].filter(Boolean);
        const shown = radios.filter(({ hidden }) => !hidden);
        expect(drawn).toHaveLength(shown.length);
        for (const radio of shown) {
          const others = radios.filter((other) => other !== radio && radio.link && other.link === radio.link);
          const mark = drawn.find((candidate) => candidate.radio === radio);
          expect(mark.farEnd).toBe(others.length === 1 ? others[0] : undefined);
          expect(mark.verdict).toBe(results.get(radio.id)?.verdict ?? 'pending');
        }
      }
    }),
    { seed: 28, numRuns: 60 },
  );
});
