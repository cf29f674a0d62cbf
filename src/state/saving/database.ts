import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';

/** What the list of plans shows, and what tells two tabs' versions of a plan apart. */
export interface PlanSummary {
  id: string;
  name: string;
  transmitterCount: number;
  savedAtMs: number;
  /** Names one state of the plan: equal revisions mean equal plans. */
  revision: string;
}

/** A plan is its base, which is the text of a plan file, with each patch applied in turn. */
export interface PlanRecord {
  summary: PlanSummary;
  base: string;
  patches: string[];
}

export interface Write {
  summary: PlanSummary;
  /** The revision that this one follows. Any other in its place is someone else's work. */
  after: string | undefined;
  /** Leads from `after` to this revision. Without it the plan is written whole. */
  patch: string | undefined;
  whole: () => string;
  /** Whether there is time to write the plan whole, in place of many patches. */
  mayCompact: boolean;
}

interface Schema extends DBSchema {
  summaries: { key: string; value: PlanSummary };
  bases: { key: string; value: string };
  patches: { key: string; value: string[] };
}

const STORES = ['summaries', 'bases', 'patches'] as const;
const MAX_PATCHES = 100;
const MAX_PATCH_CHARACTERS = 300_000;

type Transaction = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function connect(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => (connection = undefined);
  connection ??= openDB<Schema>('borderflux', 1, {
    upgrade(database) {
      database.createObjectStore('summaries', { keyPath: 'id' });
      database.createObjectStore('bases');
      database.createObjectStore('patches');
    },
    blocking(_from, _to, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

/** All of the work is done, or none of it. */
async function change<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const transaction = (await connect()).transaction(STORES, 'readwrite', { durability: 'strict' });
  const outcome = work(transaction);
  outcome.catch(() => transaction.abort()).catch(() => undefined);
  try {
    return (await Promise.all([outcome, transaction.done]))[0];
  } catch (error) {
    throw transaction.error ?? error;
  }
}

/** The latest first. */
export async function listPlans(): Promise<PlanSummary[]> {
  return (await (await connect()).getAll('summaries')).sort((a, b) => b.savedAtMs - a.savedAtMs);
}

export async function readRecord(id: string): Promise<PlanRecord | undefined> {
  const transaction = (await connect()).transaction(STORES);
  const [summary, base = '', patches = []] = await Promise.all([
    transaction.objectStore('summaries').get(id),
    transaction.objectStore('bases').get(id),
    transaction.objectStore('patches').get(id),
    transaction.done,
  ]);
  return summary && { summary, base, patches };
}

async function put(transaction: Transaction, summary: PlanSummary, patches: string[], base?: string): Promise<void> {
  if (base !== undefined) await transaction.objectStore('bases').put(base, summary.id);
  await transaction.objectStore('patches').put(patches, summary.id);
  await transaction.objectStore('summaries').put(summary);
}

/** False, and nothing is written, if the stored plan has changed since `after`. */
export function writeRevision({ summary, after, patch, whole, mayCompact }: Write): Promise<boolean> {
  return change(async (transaction) => {
    const stored = await transaction.objectStore('summaries').get(summary.id);
    if (stored?.revision === summary.revision) return true;
    if (stored && stored.revision !== after) return false;
    const patches =
      stored && patch ? [...((await transaction.objectStore('patches').get(summary.id)) ?? []), patch] : [];
    const isLong = patches.length > MAX_PATCHES || patches.join('').length > MAX_PATCH_CHARACTERS;
    if (patches.length === 0 || (isLong && mayCompact)) await put(transaction, summary, [], whole());
    else await put(transaction, summary, patches);
    return true;
  });
}

export function deleteRecord(id: string): Promise<void> {
  return change(async (transaction) => {
    for (const store of STORES) await transaction.objectStore(store).delete(id);
  });
}

export function putRecord({ summary, base, patches }: PlanRecord): Promise<void> {
  return change((transaction) => put(transaction, summary, patches, base));
}
