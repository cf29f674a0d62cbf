import { Unzlib } from 'fflate';
import { InputError } from '../plan/errors.ts';
import { PLAN_FORMAT } from '../plan/gate.ts';
import { MAX_FILE_BYTES } from './limits.ts';

const EMBEDDED_FILE = /\/Type\s*\/EmbeddedFile\b/g;
const STREAM_START = /\bstream\r?\n/g;
/** Deflate packs by at most 1,032 to 1, so one step cannot overshoot the limit by much. */
const STEP_BYTES = 8192;

/** Undefined if the stream is damaged. */
function inflateText(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder();
  let text = '';
  const inflater = new Unzlib((chunk) => void (text += decoder.decode(chunk, { stream: true })));
  for (let start = 0; start < packed.length; start += STEP_BYTES) {
    try {
      inflater.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    } catch {
      return undefined;
    }
    if (text.length > MAX_FILE_BYTES) throw new InputError('A file attached to this PDF is too large to be a plan.');
  }
  return text;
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
  for (const { index } of source.matchAll(EMBEDDED_FILE)) {
    if (index < searchedTo) continue;
    STREAM_START.lastIndex = index;
    if (!STREAM_START.test(source)) break;
    const start = STREAM_START.lastIndex;
    searchedTo = source.indexOf('\nendstream', start);
    if (searchedTo < 0) break;
    const data = bytes.subarray(start, searchedTo);
    const isPacked = source.slice(source.lastIndexOf(' obj', index), start).includes('/FlateDecode');
    const text = isPacked ? inflateText(data) : new TextDecoder().decode(data);
    if (text?.slice(0, 200).includes(`"${PLAN_FORMAT}"`)) return text;
  }
  return undefined;
}
