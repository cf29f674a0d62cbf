import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { explainCheck } from '../../src/engine/explain.ts';
import { casePlan, checkerOf, fixturePath, readFixture } from '../support/plans.ts';
import { expectRightValues } from '../support/right-values.ts';

const names = readdirSync(fixturePath('cases')).flatMap((file) => file.match(/^(.*)\.expected\.json$/)?.[1] ?? []);

test.each(names)('%s agrees with its right values', (name) => {
  expectRightValues(checkerOf(casePlan(name)).results(), JSON.parse(readFixture(`cases/${name}.expected.json`)));
});

test('the budgets at each worst point, on the true geodesic, add up to the sum that the search found', () => {
  const checker = checkerOf(casePlan('network-1000'));
  const { checks } = checker.results();
  expect(checks.length).toBeGreaterThan(400);
  for (const check of checks)
    expect(Math.abs(explainCheck(checker, check.key).pfdDb - check.pfdDb), check.key).toBeLessThan(0.005);
});
