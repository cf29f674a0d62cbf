// Writes docs/sample-report.pdf: the full report of the example plan, with the plan attached.
import { writeFileSync } from 'node:fs';
import { Checker } from '../src/engine/checker.ts';
import { loadGeography } from '../src/geo/load.ts';
import { examplePlan } from '../src/plan/example.ts';
import { buildReport } from '../src/report/build.ts';

const plan = examplePlan();
const checker = new Checker(plan, await loadGeography(plan.borders));
writeFileSync(new URL('../docs/sample-report.pdf', import.meta.url), await buildReport(checker, { attachPlan: true }));
