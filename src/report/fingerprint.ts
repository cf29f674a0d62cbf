import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Plan } from '../plan/types.ts';

/** Fields that are neither printed nor calculated with. */
const IGNORED = new Set(['id', 'hidden', 'locked', 'hcm']);

function inOrder(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const fields = Object.entries(value).filter(([name]) => !IGNORED.has(name));
  return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The SHA-256 of a plan's inputs, in hexadecimal. Saving, opening or retitling the plan does not change it. */
export function fingerprintOf({ transmitters, antennas, settings, overrides, borders }: Plan): string {
  const text = JSON.stringify({ transmitters, antennas, settings, overrides, borders }, inOrder);
  return bytesToHex(sha256(utf8ToBytes(text)));
}
