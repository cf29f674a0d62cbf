import { Unzlib } from 'fflate';
import { InputError } from '../plan/errors.ts';
import { PLAN_FORMAT } from '../plan/gate.ts';
import { MAX_FILE_BYTES } from './limits.ts';

const EMBEDDED_FILE = /\/Type\s*\/EmbeddedFile\b/g;
const STREAM_START = /\bstream\r?\n/g;
/** Deflate packs by at most 1,032 to 1, so one step cannot overshoot the limit by much. */
const STEP_BYTES = 8192;
const ADLER_MODULUS = 65_521;

/** Undefined if the stream is damaged. fflate skips the Adler-32 at its end (RFC 1950), so that is checked here. */
function inflateText(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder();
  let text = '';
  let [low, high] = [1, 0];
  const inflater = new Unzlib((chunk) => {
    text += decoder.decode(chunk, { stream: true });
    for (const byte of chunk) high = (high + (low = (low + byte) % ADLER_MODULUS)) % ADLER_MODULUS;
  });
  for (let start = 0; start < packed.length; start += STEP_BYTES) {
    try {
      inflater.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    } catch {
      return undefined;
    }
    if (text.length > MAX_FILE_BYTES) throw new InputError('A file attached to this PDF is too large to be a plan.');
  }
  const checksum = String.fromCharCode(high >> 8, high & 255, low >> 8, low & 255);
  // A line end may follow it.
  return String.fromCharCode(...packed.subarray(-6)).includes(checksum) ? text : undefined;
}

/**
 * The text of the plan file attached to a report, if it has one. A stream is never packed inside another PDF object
 * (ISO 32000-1, 7.5.7), so it is found without the cross-reference table, even after a viewer has saved the file again.
 */
export function planTextInPdf(bytes: Uint8Array): string | undefined {
  // One character for each byte, so that offsets agree.
  const source = new TextDecoder('latin1').decode(bytes);
  if (!source.slice(0, 1024).includes('%PDF-')) return undefined;
  let searchedTo = 0;
  let isDamaged = false;
  for (const { index } of source.matchAll(EMBEDDED_FILE)) {
    if (index < searchedTo) continue;
    STREAM_START.lastIndex = index;
    const start = STREAM_START.test(source) ? STREAM_START.lastIndex : source.length;
    const end = source.indexOf('endstream', start);
    const isPacked = source
      .slice(Math.max(searchedTo, source.lastIndexOf(' obj', index)), start)
      .includes('/FlateDecode');
    const data = bytes.subarray(start, end);
    const text = end < 0 ? undefined : isPacked ? inflateText(data) : new TextDecoder().decode(data);
    if (text?.slice(0, 200).includes(`"${PLAN_FORMAT}"`)) return text;
    isDamaged ||= text === undefined;
    searchedTo = end < 0 ? source.length : end;
  }
  if (isDamaged) throw new InputError('The file attached to this PDF is cut off, damaged or locked by a password.');
  return undefined;
}
