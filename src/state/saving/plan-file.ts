import { PLAN_FILE_SUFFIX, writePlanFile } from '../../formats/plan-file.ts';
import { download, fileStem } from '../download.ts';
import { currentPlan } from '../plan-store.ts';

export function savePlanFile(plan = currentPlan()): void {
  download(fileStem(plan.name) + PLAN_FILE_SUFFIX, writePlanFile(plan), 'application/json');
}
