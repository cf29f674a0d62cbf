import { InputError, messageOf } from '../plan/errors.ts';
import { restorePlan, storePlan } from '../plan/gate.ts';
import type { Plan } from '../plan/types.ts';

export const PLAN_FILE_SUFFIX = '.borderflux.json';

/** JSON with a line for each transmitter, so that two versions of a plan compare well. */
export function writePlanFile(plan: Plan): string {
  const fields = Object.entries(storePlan(plan)).map(([name, value]) => {
    const isList = Array.isArray(value) && value.length > 0;
    return `  "${name}": ${isList ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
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
