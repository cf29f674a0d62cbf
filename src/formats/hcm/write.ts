import { CLAUSES } from '../../agreement/clauses.ts';
import type { Checker } from '../../engine/checker.ts';
import { lonLatOf } from '../../geo/geodesy.ts';
import { transmittersOf } from '../../plan/edits.ts';
import { DISH_FROM_DBI, networkOf, roleOf } from '../../plan/links.ts';
import { countOf } from '../../plan/text.ts';
import type { Transmitter } from '../../plan/types.ts';
import { tidy } from '../antenna/cut.ts';
import { countryNamed } from '../country-names.ts';
import { ruleNotes, someNames, TextFitter } from '../export/losses.ts';
import { plainNumber } from '../plain-number.ts';
import type { Note } from '../types.ts';
import { builtInTabulator, coPolarCutOf, libraryTableFields } from './antenna.ts';
import { encodeRecords, fieldText } from './encode.ts';
import {
  bandwidthMhzOf,
  FIELD,
  FIXED_FIELDS,
  frequencyMhzOf,
  PLAIN_NUMBER_FIELDS,
  positionCode,
  positionOf,
  widthCode,
  type Fields,
} from './record.ts';
import { isBuiltIn, readRemarks, tagOf } from './remarks.ts';

/** Digital, with amplitude and phase modulation, carrying any kind of traffic. */
const EMISSION_CLASS = 'D7W';

/** A kept record may have been changed by hand in a plan file. What cannot be read from it is written afresh. */
function readable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A kept field that already holds the value stays as it was written. */
function setNumber(fields: string[], index: number, value: number | undefined): void {
  if (plainNumber(fields[index]) !== value) fields[index] = value === undefined ? '' : String(tidy(value));
}

function startRecord(kind: string, kept: Fields | undefined): string[] {
  const fields = Array.from({ length: Math.max(FIXED_FIELDS, kept?.length ?? 0) }, (_, index) => kept?.[index] ?? '');
  fields[FIELD.kind] = kind;
  if (!kept) fields[FIELD.stationClass] = 'FX';
  return fields;
}

function setCarrier(fields: string[], { frequencyMhz, bandwidthMhz }: Transmitter): void {
  if (readable(() => frequencyMhzOf(fields)) !== frequencyMhz) {
    fields[FIELD.frequency] = String(frequencyMhz);
    fields[FIELD.frequencyUnit] = 'M';
  }
  if (readable(() => bandwidthMhzOf(fields)) !== bandwidthMhz) {
    fields[FIELD.emission] = widthCode(bandwidthMhz) + (fields[FIELD.emission]!.slice(4) || EMISSION_CLASS);
    fields[FIELD.spacingMhz] = String(bandwidthMhz);
  }
}

/** Whether a reader would come to this transmitter's system and antenna with no tag in the remarks. */
function isAsAssumed({ system, duplex, pattern, gainDbi, diameterM }: Transmitter, hasTable: boolean): boolean {
  const isPlainDish = pattern === 'F.699' && gainDbi >= DISH_FROM_DBI && diameterM === undefined;
  return system === 'P-P' && duplex === 'FDD' && (hasTable || isPlainDish);
}

class HcmWriter {
  readonly text = new TextFitter(fieldText);
  private readonly checker: Checker;
  private readonly tabulate = builtInTabulator();

  constructor(checker: Checker) {
    this.checker = checker;
  }

  /** A Tx and its Rx, if that is known, or the PRx and PTx of a passive repeater. */
  recordsOf(transmitter: Transmitter): string[][] {
    const { hcm } = transmitter;
    const isPassive = hcm?.tx[FIELD.kind]?.toUpperCase() === 'PTX';
    const tx = this.stationRecord(isPassive ? 'PTx' : 'Tx', transmitter, hcm?.tx);
    setCarrier(tx, transmitter);
    setNumber(tx, FIELD.powerDbw, tidy(transmitter.powerDbm - 30));
    const isRetuned = readable(() => frequencyMhzOf(hcm!.tx)) !== transmitter.frequencyMhz;
    if (isRetuned) tx[FIELD.category] = this.categoryOf(transmitter);
    const table = this.checker.plan.antennas.some(({ name }) => name === transmitter.pattern);
    const needsTag = !hcm || readRemarks(tx[FIELD.remarks]!).system || !isAsAssumed(transmitter, table);
    tx[FIELD.remarks] = `${this.text.fit(transmitter.remarks ?? '')} ${needsTag ? tagOf(transmitter) : ''}`.trim();
    tx[FIELD.reference] = transmitter.reference ?? '';

    const farEnd = isPassive ? undefined : this.receiverOf(transmitter);
    if (!farEnd && !hcm?.rx) return [tx];
    const rx = farEnd ? this.stationRecord('Rx', farEnd, hcm?.rx) : startRecord(isPassive ? 'PRx' : 'Rx', hcm!.rx);
    if (!hcm?.rx || isRetuned || tx[FIELD.emission] !== hcm.tx[FIELD.emission]) {
      setCarrier(rx, transmitter);
      rx[FIELD.category] = tx[FIELD.category]!;
    }
    return isPassive ? [rx, tx] : [tx, rx];
  }

  /** A record has room for one receiver, so a hub names its first terminal. */
  private receiverOf(transmitter: Transmitter): Transmitter | undefined {
    const network = networkOf(this.checker.plan.transmitters);
    return roleOf(transmitter) === 'hub'
      ? network.groupOf(transmitter).find((other) => roleOf(other) === 'terminal')
      : network.farEndOf(transmitter);
  }

  /** 1 only for a clear carrier that is preferential against every neighbour; 2 is to be coordinated. */
  private categoryOf({ id }: Transmitter): string {
    const { exposures } = this.checker.stationOf(id)!;
    const isPreferential = exposures.every(({ target }) => CLAUSES[target.spec.clause].preferential);
    return isPreferential && this.checker.resultOf(id)!.verdict === 'clear' ? '1' : '2';
  }

  private stationRecord(kind: string, radio: Transmitter, kept: Fields | undefined): string[] {
    const fields = startRecord(kind, kept);
    // A kept Rx record may name the far site in its own way, and know values that the far Tx record left out.
    const isKeptReceiver = kind === 'Rx' && kept !== undefined;
    if (!isKeptReceiver || radio.name !== radio.hcm?.tx[FIELD.name]) fields[FIELD.name] = radio.name;
    const { country } = this.checker.resultOf(radio.id)!;
    if ((country ?? undefined) !== countryNamed(fields[FIELD.country]!)) fields[FIELD.country] = country ?? '';
    const position = positionCode(lonLatOf(radio));
    if (readable(() => positionCode(positionOf(fields))) !== position) fields[FIELD.position] = position;
    for (const field of PLAIN_NUMBER_FIELDS) {
      const asRead = plainNumber(radio.hcm?.tx[FIELD[field]]) ?? (field === 'lossDb' ? 0 : undefined);
      if (!kept || !radio.hcm || radio[field] !== asRead) setNumber(fields, FIELD[field], radio[field]);
    }
    if (radio.polarisation && !isKeptReceiver)
      fields[FIELD.polarisation] = radio.polarisation === 'dual' ? '' : radio.polarisation;
    return isKeptReceiver && fields.slice(FIXED_FIELDS).some(Boolean) ? fields : this.withAntenna(fields, radio);
  }

  private withAntenna(fields: string[], radio: Transmitter): string[] {
    const table = this.checker.plan.antennas.find(({ name }) => name === radio.pattern);
    const keptCut = readable(() => coPolarCutOf(fields, []) ?? 'none');
    if (table && String(keptCut) === String(table.points)) return fields;
    if (
      !table &&
      keptCut === 'none' &&
      radio.hcm &&
      !readRemarks(radio.hcm.tx[FIELD.remarks] ?? '').system &&
      isAsAssumed(radio, false)
    )
      return fields;
    if (table || keptCut !== 'none' || !fields[FIELD.antennaType] || isBuiltIn(fields[FIELD.antennaType]!)) {
      fields[FIELD.antennaMaker] = table?.maker ?? '';
      fields[FIELD.antennaType] = radio.pattern;
    }
    return [...fields.slice(0, FIXED_FIELDS), ...(table ? libraryTableFields(table.points) : this.tabulate(radio))];
  }
}

/** Field 4C holds whole seconds of arc, which is enough to turn a verdict near a limit. */
function roundingNotes(checker: Checker, transmitters: readonly Transmitter[]): Note[] {
  const moved = transmitters.flatMap((radio) => {
    const [lon, lat] = positionOf(Object.assign([], { [FIELD.position]: positionCode(lonLatOf(radio)) }));
    return Math.abs(lon - radio.lon) + Math.abs(lat - radio.lat) > 2e-6 ? [{ ...radio, lon, lat }] : [];
  });
  if (moved.length === 0) return [];
  const { results } = checker.trial(moved);
  const turned = transmitters.filter(
    ({ id }) => results.has(id) && results.get(id)!.verdict !== checker.resultOf(id)!.verdict,
  );
  const effect =
    turned.length > 0
      ? `That changes the verdict of ${someNames(turned.map(({ name }) => name))}.`
      : 'No verdict changes.';
  return [
    {
      message: `HCM holds positions to a second of arc, so ${countOf(moved.length, 'transmitter moves', 'transmitters move')} by up to 20 m. ${effect}`,
    },
  ];
}

function lossNotes(checker: Checker, transmitters: readonly Transmitter[], lone: readonly Transmitter[]): Note[] {
  const about = (radios: readonly Transmitter[], sentence: (names: string) => string): Note[] =>
    radios.length > 0 ? [{ message: sentence(someNames(radios.map(({ name }) => name))) }] : [];
  return [
    ...about(lone, (names) => `No Rx record follows ${names}: the plan has no far end to write.`),
    ...about(
      transmitters.filter(({ excluded }) => excluded),
      (names) => `HCM cannot mark ${names} as left out of the sums.`,
    ),
    ...about(
      transmitters.filter(({ polarisation }) => polarisation === 'dual'),
      (names) => `HCM has no dual polarisation, so the field is empty for ${names}.`,
    ),
    ...roundingNotes(checker, transmitters),
    ...ruleNotes(checker.plan),
  ];
}

/** HCM Agreement, Annex 2B: the whole plan as an overall list, or the transmitters with these ids as new entries. */
export function writeHcm(checker: Checker, ids?: string[]): { fileName: string; bytes: Uint8Array; notes: Note[] } {
  const { plan } = checker;
  const transmitters = ids ? transmittersOf(plan, ids) : plan.transmitters;
  const writer = new HcmWriter(checker);
  const groups = transmitters.map((transmitter) => writer.recordsOf(transmitter));
  const records = groups.flat();
  const countries = new Set(transmitters.flatMap(({ id }) => checker.resultOf(id)!.country ?? []));
  const country = countries.size === 1 ? [...countries][0]! : '';
  const date = new Date().toISOString().slice(0, 10).split('-').reverse().join('');
  const header = [
    '01',
    plan.name,
    ids ? 'N' : 'O',
    country,
    plan.details.author,
    '',
    '',
    '',
    String(records.length),
    date,
  ];
  const fit = (field: string): string => (/^[\w.-]*$/.test(field) ? field : writer.text.fit(field));
  const text = [header, ...records].map((fields) => `${fields.map(fit).join(';')}\r`).join('');
  const stem = fieldText(plan.name)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/gi)
    ?.join('-')
    .slice(0, 60);
  return {
    fileName: `${['F', country, stem ?? 'plan'].filter(Boolean).join('_')}.txt`,
    bytes: encodeRecords(text),
    notes: [
      ...writer.text.notes('HCM fields cannot hold semicolons, line breaks or letters outside Windows-1250'),
      ...lossNotes(
        checker,
        transmitters,
        transmitters.filter((_, index) => groups[index]!.length === 1),
      ),
    ],
  };
}
