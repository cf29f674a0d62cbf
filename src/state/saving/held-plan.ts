import { writePlanFile } from '../../formats/plan-file.ts';
import { PLAN_VERSION, restorePlan } from '../../plan/gate.ts';
import type { Plan } from '../../plan/types.ts';
import { diffPlans, type PlanPatch } from '../../worker/patch.ts';
import { writeRevision, type PlanRecord, type PlanSummary } from './database.ts';
import { assemble } from './record.ts';

/** More transmitters than this take too long to write during a drag. */
const MAX_PATCH_TRANSMITTERS = 1000;

/** `crypto.randomUUID` is missing on plain HTTP hosts. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
}

const revisions = new WeakMap<Plan, string>();

export function revisionOf(plan: Plan): string {
  if (!revisions.has(plan)) revisions.set(plan, newId());
  return revisions.get(plan)!;
}

export function withRevision(plan: Plan, revision: string): Plan {
  revisions.set(plan, revision);
  return plan;
}

/** A state that the database holds. Without `plan`, no patch can be made against it. */
interface Stored {
  revision: string;
  plan?: Plan;
}

/** A plan in this tab's memory, with what the database has of it: the open plan, or one that has yet to be saved. */
export class HeldPlan {
  id: string;
  /** With every finished edit, and without a drag that is under way. */
  plan: Plan;
  stored: Stored | undefined;
  /** What is on its way to the database. */
  writing: Stored | undefined;
  /** The state that needs no saving. */
  settled: Plan | undefined;
  journalId = newId();

  constructor(plan: Plan, id = newId()) {
    this.id = id;
    this.plan = plan;
  }

  /** Throws the gate's refusal. */
  static fromRecord(record: PlanRecord): HeldPlan {
    const { id, revision } = record.summary;
    const assembled = assemble(record);
    const held = new HeldPlan(withRevision(restorePlan(assembled), revision), id);
    // A patch must be in the same format version as its base.
    held.stored = { revision, plan: assembled.version === PLAN_VERSION ? held.plan : undefined };
    held.settled = held.plan;
    return held;
  }

  get needsSaving(): boolean {
    return this.plan !== this.settled || this.writing !== undefined;
  }

  get isQuickToSave(): boolean {
    return this.plan.transmitters.length <= MAX_PATCH_TRANSMITTERS || this.patchFrom(this.stored) !== undefined;
  }

  get summary(): PlanSummary {
    const { id, plan } = this;
    const transmitterCount = plan.transmitters.length;
    return { id, name: plan.name, transmitterCount, savedAtMs: Date.now(), revision: revisionOf(plan) };
  }

  /** The way from a stored state to this plan, if it is a short one. */
  patchFrom(stored: Stored | undefined): PlanPatch | undefined {
    const patch = stored?.plan && diffPlans(stored.plan, this.plan);
    return (patch?.transmitters?.length ?? 0) > MAX_PATCH_TRANSMITTERS ? undefined : patch;
  }

  /** False if another tab has changed the stored plan meanwhile. */
  async save(mayCompact: boolean): Promise<boolean> {
    const { plan, summary, stored } = this;
    const patch = this.patchFrom(stored);
    this.writing = { revision: summary.revision, plan };
    try {
      const isWritten = await writeRevision({
        summary,
        after: stored?.revision,
        patch: patch && JSON.stringify(patch),
        whole: () => writePlanFile(plan),
        mayCompact,
      });
      if (isWritten) [this.stored, this.settled] = [this.writing, plan];
      return isWritten;
    } finally {
      this.writing = undefined;
    }
  }
}
