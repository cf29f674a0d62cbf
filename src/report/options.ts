import type { Country } from '../agreement/countries.ts';

export const REPORT_KINDS = ['full', 'summary', 'request'] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

/** What a report holds. Whatever is chosen, sums count the whole plan. */
export interface ReportOptions {
  kind: ReportKind;
  /** Only these transmitters. */
  ids?: string[];
  /** Only the transmitters and checks that concern this country. A request needs it: it is the addressee. */
  neighbour?: Country;
  /** Only the transmitters in this country. */
  from?: Country;
  /** Puts the plan file, and with it the whole network, inside the PDF. Off by default. */
  attachPlan: boolean;
  /** Today, by default. */
  date: Date;
}

export function withDefaults(options: Partial<ReportOptions>): ReportOptions {
  const { kind = 'full', attachPlan = false, date = new Date() } = options;
  return { ...options, kind, attachPlan, date };
}
