// A browser may drop a database write that is begun as the page closes. Local storage is written at once, so edits
// that the database has not confirmed are noted there, and taken up again at the next start.
import { InputError } from '../../plan/errors.ts';
import { restorePlan, storePlan, type StoredPlan } from '../../plan/gate.ts';
import { applyPatch, type PlanPatch } from '../../worker/patch.ts';
import { readRecord } from './database.ts';
import { HeldPlan, revisionOf, withRevision } from './held-plan.ts';
import { assemble } from './record.ts';

const PREFIX = 'borderflux.journal.';

/** A plan up to this size is noted whole as well, so that it can be recovered whatever becomes of the database. */
const MAX_WHOLE_TRANSMITTERS = 2000;

interface Journal {
  id: string;
  revision: string;
  /** The revisions that the database may be left at, since a write may be under way, and the way on from each. */
  after: { revision: string; patch?: PlanPatch }[];
  whole?: StoredPlan;
}

function note(journalId: string, journal: Journal): boolean {
  try {
    localStorage.setItem(PREFIX + journalId, JSON.stringify(journal));
    return true;
  } catch {
    return false;
  }
}

/** Whether the plan could be noted. */
export function writeJournal(held: HeldPlan): boolean {
  const after = [held.stored, held.writing]
    .filter((state) => state !== undefined)
    .map((state) => ({ revision: state.revision, patch: held.patchFrom(state) }));
  const journal = { id: held.id, revision: revisionOf(held.plan), after };
  const patchesSuffice = held.stored !== undefined && after.every(({ patch }) => patch);
  const wantsWhole = !patchesSuffice || held.plan.transmitters.length <= MAX_WHOLE_TRANSMITTERS;
  if (wantsWhole && note(held.journalId, { ...journal, whole: storePlan(held.plan) })) return true;
  return patchesSuffice && note(held.journalId, journal);
}

/** The text of each journal, by its id. */
export function readJournals(): Map<string, string> {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return new Map(keys.map((key) => [key.slice(PREFIX.length), localStorage.getItem(key) ?? '']));
  } catch {
    return new Map();
  }
}

export function clearJournal(journalId: string): void {
  try {
    localStorage.removeItem(PREFIX + journalId);
  } catch {
    // Where local storage is blocked there is no journal.
  }
}

/** The plan that a journal describes, or nothing if the database has it already. */
export async function replayJournal(text: string): Promise<HeldPlan | undefined> {
  const { id, revision, after, whole } = JSON.parse(text) as Journal;
  const record = await readRecord(id).catch((error: unknown) => {
    if (!whole) throw error;
  });
  if (record?.summary.revision === revision) return undefined;
  const step = after.find((candidate) => candidate.revision === record?.summary.revision);
  const stored = whole ?? (record && step?.patch && applyPatch(assemble(record), step.patch));
  if (!stored) throw new InputError('Their plan has since been changed or deleted in another tab.');
  const held = new HeldPlan(withRevision(restorePlan(stored), revision), id);
  const from = step ?? after[0];
  held.stored = from && { revision: from.revision };
  return held;
}
