export function timeMs(work: () => unknown): number {
  const startMs = performance.now();
  work();
  return performance.now() - startMs;
}

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1]!;
}

export function medianMs(runs: number, work: () => unknown): number {
  return percentile(
    Array.from({ length: runs }, () => timeMs(work)),
    50,
  );
}
