import { networkOf } from '../../plan/links.ts';
import { RANGES } from '../../plan/ranges.ts';
import type { Holdings, Transmitter } from '../../plan/types.ts';
import { ownMarginDbOf } from '../advice/clearance.ts';
import { stepUpDbm } from '../advice/power.ts';
import { isWithinChannels, tuningsOf } from '../advice/tunings.ts';
import type { Checker } from '../checker.ts';
import type { Setting, Station } from '../exposure.ts';
import { receiversOf } from '../receivers/receiver.ts';
import { Ledger } from './ledger.ts';
import { Listening, type Ear } from './listening.ts';

/** Why a radio may not be touched. */
export type Pin = 'not-covered' | 'foreign' | 'coordinated' | 'locked';

/** A link or sector on one frequency pair, at its original powers. */
export interface Tuning {
  radios: Transmitter[];
  /** Of each radio alone. */
  marginsDb: number[];
  isOriginal: boolean;
}

/** A link, a sector with its terminals, or a lone transmitter. Its lists are in the order of `original`. */
export interface Link {
  original: Transmitter[];
  pins: (Pin | undefined)[];
  leastPowersDbm: number[];
  /** As it is now, or was when it was lifted. */
  stations: Station[];
  /** Absent while it is lifted off the board. */
  ears: Ear[] | undefined;
  tunings?: Tuning[];
}

function pinOf({ source, placement, notCovered }: Station, holdings: Holdings): Pin | undefined {
  const { status, locked } = source.transmitter;
  if (notCovered === 'tdd' || !placement.country) return 'not-covered';
  if (!holdings.countries.includes(placement.country)) return 'foreign';
  return status === 'coordinated' ? 'coordinated' : locked ? 'locked' : undefined;
}

export function radiosOf({ stations }: Pick<Link, 'stations'>): Transmitter[] {
  return stations.map(({ source }) => source.transmitter);
}

export function isChanged(link: Link): boolean {
  return radiosOf(link).some((radio, index) => radio !== link.original[index]);
}

/** A plan being rearranged: links are lifted off and put back, and a run of such moves can be taken back. */
export class Board {
  readonly setting: Setting;
  readonly links: Link[];
  readonly ledger = new Ledger();
  readonly listening: Listening;
  private readonly channels: readonly number[];
  private readonly byRadio = new Map<string, Link>();
  /** What each move replaced: the link's stations, and whether it was on the board. */
  private readonly journal: { link: Link; stations: Station[]; wasOn: boolean }[] = [];

  constructor(checker: Checker, holdings: Holdings, maxCutDb: number) {
    const { transmitters } = checker.plan;
    this.setting = checker.setting;
    this.channels = holdings.channels;
    this.listening = new Listening(transmitters.map(({ id }) => checker.stationOf(id)!.source));
    this.links = networkOf(transmitters).groups.map((group) => {
      const stations = group.map(({ id }) => checker.stationOf(id)!);
      const pins = stations.map((station) => pinOf(station, holdings));
      const original = radiosOf({ stations });
      const leastPowersDbm = original.map(({ powerDbm }, index) =>
        pins[index] ? powerDbm : Math.min(powerDbm, stepUpDbm(Math.max(powerDbm - maxCutDb, RANGES.powerDbm.min))),
      );
      const link: Link = { original, pins, leastPowersDbm, stations, ears: undefined };
      for (const station of stations) this.ledger.add(station);
      for (const { id } of group) this.byRadio.set(id, link);
      this.listen(link);
      return link;
    });
    this.ledger.promiseClear(transmitters.flatMap(({ id }) => (checker.resultOf(id)!.verdict === 'clear' ? id : [])));
  }

  linkOf(id: string): Link {
    return this.byRadio.get(id)!;
  }

  /** The original tuning, then every other that is within the channels held. One pinned radio holds them all. */
  tuningsOf(link: Link): Tuning[] {
    const { original, pins } = link;
    const others = (): Transmitter[][] =>
      tuningsOf(original, this.setting.antennas).filter((radios) => isWithinChannels(radios, this.channels));
    return (link.tunings ??= [original, ...(pins.some(Boolean) ? [] : others())].map((radios) => ({
      radios,
      marginsDb: radios.map((radio) => {
        const station = this.setting.stationOf(radio);
        return station.notCovered ? -Infinity : ownMarginDbOf(station);
      }),
      isOriginal: radios === original,
    })));
  }

  lift(link: Link): void {
    this.journal.push({ link, stations: link.stations, wasOn: true });
    this.takeOff(link);
  }

  put(link: Link, stations: Station[]): void {
    this.journal.push({ link, stations: link.stations, wasOn: false });
    link.stations = stations;
    this.putOn(link);
  }

  /** Runs some moves, and takes them back unless they report success. */
  attempt(moves: () => boolean): boolean {
    const start = this.journal.length;
    if (moves()) return true;
    for (const { link, stations, wasOn } of this.journal.splice(start).reverse()) {
      if (!wasOn) this.takeOff(link);
      link.stations = stations;
      if (wasOn) this.putOn(link);
    }
    return false;
  }

  /** An {@link attempt} that starts and ends with every link on the board, and is final if it succeeds. */
  commit(moves: () => boolean): boolean {
    const isDone = this.attempt(
      () =>
        moves() &&
        this.journal.every(
          ({ link, stations }) =>
            stations === link.stations || stations.every((station) => this.ledger.isSafeWithout(station)),
        ),
    );
    this.journal.length = 0;
    return isDone;
  }

  private listen(link: Link): void {
    link.ears = receiversOf(link.stations.map(({ source }) => source)).map((one) => this.listening.earOf(one));
    for (const ear of link.ears) this.listening.ears.add(ear);
  }

  private putOn(link: Link): void {
    for (const station of link.stations) {
      this.ledger.add(station);
      this.listening.add(station.source);
    }
    this.listen(link);
  }

  private takeOff(link: Link): void {
    for (const ear of link.ears!) this.listening.ears.remove(ear);
    link.ears = undefined;
    for (const station of link.stations) {
      this.ledger.remove(station);
      this.listening.remove(station.source);
    }
  }
}
