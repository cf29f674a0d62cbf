import { PLAN_FILE_SUFFIX } from '../../formats/plan-file.ts';
import { InputError, messageOf } from '../../plan/errors.ts';
import type { StoredPlan } from '../../plan/gate.ts';
import { applyPatch, type PlanPatch } from '../../worker/patch.ts';
import { download, fileStem } from '../download.ts';
import type { PlanRecord } from './database.ts';

/** The stored plan with its patches applied. It has yet to pass the gate. */
export function assemble({ base, patches }: PlanRecord): StoredPlan {
  try {
    return patches.reduce((plan, patch) => applyPatch(plan, JSON.parse(patch) as PlanPatch), JSON.parse(base));
  } catch (error) {
    throw new InputError(`The stored plan is cut off or damaged: ${messageOf(error)}.`);
  }
}

/** Hands over a record that the gate refuses: as a plan file if it can be put together, or else as it is, a part to a line. */
export function downloadRecord(record: PlanRecord): void {
  const stem = fileStem(String(record.summary.name));
  try {
    download(stem + PLAN_FILE_SUFFIX, JSON.stringify(assemble(record), null, 2));
  } catch {
    download(`${stem}.damaged.txt`, [record.base, record.patches].flat().join('\n'));
  }
}
