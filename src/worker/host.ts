import { loadGeography } from '../geo/load.ts';
import { createPlan } from '../plan/create.ts';
import { applyPatch, type PlanPatch } from './patch.ts';
import { Session, type Progress } from './session.ts';
import { TASK_MODULES } from './tasks.ts';

export type RunTask = (
  patch: PlanPatch,
  name: string,
  args: unknown[],
  report?: (progress: Progress) => void,
) => Promise<unknown>;

/** The inside of a worker: it keeps a copy of the plan, and runs tasks on it one at a time, in order. */
export function createHost(): RunTask {
  let plan = createPlan();
  let queue: Promise<unknown> = Promise.resolve();
  return (patch, name, args, report) => {
    const answer = queue.then(async () => {
      plan = applyPatch(plan, patch);
      const [moduleName, taskName] = name.split('.') as [keyof typeof TASK_MODULES, string];
      const [geography, tasks] = await Promise.all([loadGeography(plan.borders), TASK_MODULES[moduleName]()]);
      const task = (tasks as unknown as Record<string, (session: Session, ...args: unknown[]) => unknown>)[taskName]!;
      return task(new Session(plan, geography, (progress) => report?.(progress)), ...args);
    });
    queue = answer.catch(() => undefined);
    return answer;
  };
}
