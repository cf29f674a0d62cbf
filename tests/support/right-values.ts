import { expect } from 'vitest';

const keyOf = ({ from, to, clause, channel, half }) => `${from}>${to} ${clause} ${channel} ${half}`;

/** Compares results with an `.expected.json`. A null or missing margin reads as 40 dB. */
export function expectRightValues(results, expected, toleranceDb = 0.05) {
  expect(results.transmitters).toHaveLength(expected.transmitters.length);
  expected.transmitters.forEach((right, index) => {
    const found = results.transmitters[index];
    expect(found.country, right.name).toBe(right.country);
    expect(found.zones, right.name).toEqual(right.zones);
    expect([right.verdict, right.alsoAccepted].flat(), right.name).toContain(found.verdict);
    expect(Math.abs((found.ownMarginDb ?? 40) - (right.ownMarginDb ?? 40)), right.name).toBeLessThanOrEqual(
      toleranceDb,
    );
  });
  const [found, right] = [results, expected].map(
    ({ checks }) => new Map(checks.map((check) => [keyOf(check), check.marginDb])),
  );
  for (const key of new Set([...found.keys(), ...right.keys()])) {
    expect(Math.abs((found.get(key) ?? 40) - (right.get(key) ?? 40)), key).toBeLessThanOrEqual(toleranceDb);
  }
}
