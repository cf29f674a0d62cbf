import type { Country } from '../agreement/countries.ts';

/** What a report holds. Whatever is chosen, sums count the whole plan. */
export interface ReportOptions {
  kind: 'full' | 'summary' | 'request';
  /** Only these transmitters. */
  ids?: string[];
  /** Only the transmitters and checks that concern this country. A request needs it: it is the addressee. */
  neighbour?: Country;
  /** Only the transmitters in this country. */
  from?: Country;
  /** Puts the plan file, and with it the whole network, inside the PDF. Off by default, and never done in a request. */
  attachPlan: boolean;
  /** Today, by default. */
  date: Date;
}
