import { antennaProblem } from '../radio/antenna.ts';
import { InputError } from './errors.ts';
import { planSchema } from './schema.ts';
import type { Plan } from './types.ts';

export const PLAN_FORMAT = 'borderflux-plan';
export const PLAN_VERSION = 1;

/** A plan as it is stored, in a file or in the browser. */
export type StoredPlan = { format: typeof PLAN_FORMAT; version: number } & Plan;

type Fields = Record<string, unknown>;

/** Entry n turns version n + 1 into version n + 2. */
const MIGRATIONS: readonly ((fields: Fields) => Fields)[] = [];

export function storePlan(plan: Plan): StoredPlan {
  return { format: PLAN_FORMAT, version: PLAN_VERSION, ...plan };
}

function describePlace(fields: Fields, [list, index, ...rest]: readonly PropertyKey[]): string {
  if (list !== 'transmitters' || typeof index !== 'number')
    return [list ?? 'the plan', index, ...rest].filter((part) => part !== undefined).join('.');
  const name: unknown = (fields.transmitters as (Fields | null)[])[index]?.name;
  return [`transmitter ${index + 1}${typeof name === 'string' ? ` ("${name}")` : ''}`, ...rest].join(', ');
}

/** The one way in for a stored plan: it is migrated, checked whole, and refused by cause if anything is wrong. */
export function restorePlan(stored: unknown): Plan {
  const { format, version, ...content } = (stored ?? {}) as Fields;
  if (format !== PLAN_FORMAT) throw new InputError('This is not a Borderflux plan.');
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new InputError('The plan is damaged: it has no valid version number.');
  if (version > PLAN_VERSION) {
    throw new InputError(
      `The plan was saved by a newer Borderflux (format ${version}; this one reads up to ${PLAN_VERSION}). Update Borderflux to open it.`,
    );
  }
  const fields = MIGRATIONS.slice(version - 1).reduce((older, migrate) => migrate(older), content);
  const damaged = (path: readonly PropertyKey[], cause: string): InputError =>
    new InputError(`The plan is damaged at ${describePlace(fields, path)}: ${cause}.`);

  const parsed = planSchema.safeParse(fields);
  if (!parsed.success) throw damaged(parsed.error.issues[0]!.path, parsed.error.issues[0]!.message);
  const plan = parsed.data;
  const ids = new Set<string>();
  plan.transmitters.forEach((transmitter, index) => {
    if (ids.has(transmitter.id)) throw damaged(['transmitters', index, 'id'], 'another transmitter has the same id');
    ids.add(transmitter.id);
    const problem = antennaProblem(transmitter, plan.antennas);
    if (problem) throw damaged(['transmitters', index, problem.field], problem.message);
  });
  return plan;
}
