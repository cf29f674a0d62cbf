import type { Transmitter } from '../plan/types.ts';
import type { AntennaTable } from '../radio/antenna.ts';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** Something that the user must be told about a file. */
export interface Note {
  /** Such as `row 7, column "Power"`, `record 3` or `placemark 2 ("Mast")`. Absent if it concerns the whole file. */
  place?: string;
  message: string;
}

/** A transmitter as a file gives it, before defaults are filled in and the values are checked. */
export interface Draft {
  place: string;
  /** In the plan's own units. */
  values: Partial<Omit<Transmitter, 'id'>>;
}

/** What a reader of stations returns. Each item of the file is a draft, a refusal or the subject of a note. */
export interface Drafts {
  drafts: Draft[];
  /** Antenna tables that the file itself holds. */
  antennas: AntennaTable[];
  notes: Note[];
  refusals: Note[];
}
