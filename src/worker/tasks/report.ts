import type { Plan } from '../../plan/types.ts';
import { buildOpening, buildReport, type ReportOptions } from '../../report/build.ts';
import { hcmFileOf } from '../../report/contents.ts';
import { scopeOf } from '../../report/scope.ts';
import type { Session } from '../session.ts';

export type Choices = Omit<ReportOptions, 'date'>;

/** Of a report on more transmitters than this, only the opening is made for the preview. */
const MOST_PREVIEWED = 60;

/** The PDF in the preview, for turning its pages and, if it is whole, for the download. */
let previewed: { plan: Plan; key: string; bytes: Uint8Array; isWhole: boolean } | undefined;

function keyOf(choices: Choices): string {
  return JSON.stringify([choices, new Date().toDateString()]);
}

export async function pdf({ plan, checker, report }: Session, choices: Choices): Promise<Uint8Array> {
  const isMade = previewed?.isWhole && previewed.plan === plan && previewed.key === keyOf(choices);
  return isMade ? previewed!.bytes : buildReport(checker, choices, report);
}

export async function hcm({ checker }: Session, choices: Choices): Promise<ReturnType<typeof hcmFileOf>> {
  return hcmFileOf(await scopeOf(checker, choices));
}

export interface Preview {
  picture: Blob;
  page: number;
  pageCount: number;
  /** If not, the report goes on after these pages. */
  isWhole: boolean;
}

/** One page of the PDF itself, or its last if it has fewer. */
export async function preview(
  { plan, checker }: Session,
  choices: Choices,
  page: number,
  widthPx: number,
): Promise<Preview> {
  const key = keyOf(choices);
  if (previewed?.plan !== plan || previewed.key !== key) {
    const isWhole = (await scopeOf(checker, choices)).subjects.length <= MOST_PREVIEWED;
    previewed = { plan, key, isWhole, bytes: await (isWhole ? buildReport : buildOpening)(checker, choices) };
  }
  const { bytes, isWhole } = previewed;
  const { pictureOfPage } = await import('../page-picture.ts');
  return { ...(await pictureOfPage(bytes, page, widthPx)), isWhole };
}
