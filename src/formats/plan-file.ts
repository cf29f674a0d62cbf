import { InputError, messageOf } from '../plan/errors.ts';
import { restorePlan, storePlan } from '../plan/gate.ts';
import type { Plan } from '../plan/types.ts';
import { jsonByLines } from './json-lines.ts';

export const PLAN_FILE_SUFFIX = '.borderflux.json';

export function writePlanFile(plan: Plan): string {
  return jsonByLines(storePlan(plan));
}

export function readPlanFile(text: string): Plan {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The plan file is cut off or damaged: ${messageOf(error)}.`);
  }
  return restorePlan(stored);
}
