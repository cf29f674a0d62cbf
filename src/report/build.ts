import type { Checker } from '../engine/checker.ts';
import { contentsOf } from './contents.ts';
import type { ReportOptions } from './options.ts';
import { writePdf } from './pdf.ts';

export type { ReportOptions };

/** Working out the sections takes about this share of the time, and laying out the pages the rest. */
const SECTIONS_SHARE = 0.5;

/** A report as a PDF. By default it is the full report of the whole plan. `fraction` runs from 0 to 1. */
export async function buildReport(
  checker: Checker,
  options: Partial<ReportOptions> = {},
  onProgress?: (progress: { fraction: number; label: string }) => void,
): Promise<Uint8Array> {
  const contents = await contentsOf(checker, options);
  const sections = contents.sections.map((section, index) => {
    onProgress?.({ fraction: (SECTIONS_SHARE * index) / contents.sections.length, label: section.title });
    return { ...section, blocks: [...section.blocks()] };
  });
  onProgress?.({ fraction: SECTIONS_SHARE, label: 'Laying out the pages' });
  const bytes = await writePdf({ ...contents, sections });
  onProgress?.({ fraction: 1, label: 'Done' });
  return bytes;
}
