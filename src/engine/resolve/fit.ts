import { halfOf } from '../../agreement/channels.ts';
import type { Transmitter } from '../../plan/types.ts';
import { fromDb, toDb } from '../../radio/decibels.ts';
import { highestStepDbm, stepDownDbm, stepUpDbm } from '../advice/power.ts';
import type { Station } from '../exposure.ts';
import { interferenceOf } from '../receivers/airwaves.ts';
import { receiversOf } from '../receivers/receiver.ts';
import type { Source } from '../source.ts';
import type { Board, Link, Tuning } from './board.ts';
import { partiesTo, type Conflict } from './ledger.ts';
import { spareSignalDb, worseningDb, type Ear } from './listening.ts';

/** Costs are in decibels of power cut. A retuning costs less than the smallest cut. */
const RETUNING_COST = 0.05;
/** For each whole decibel added to receivers that were over the criterion already. */
const WORSENING_COST = 0.5;
/** Interference under this share of a receiver's noise is left out of the cost, though never out of its guard. */
const FAINT_RATIO = 1e-3;

/** A way to put a link on the board that breaks no promise. */
export interface Fit {
  stations: Station[];
  cost: number;
}

/** What keeps a link from a tuning, and the radios whose moving might help, the likeliest first. */
export interface Obstacle {
  cause: 'alone' | 'margin' | 'receiver' | 'sum';
  parties: string[];
}

export function isFit(outcome: Fit | Obstacle): outcome is Fit {
  return 'stations' in outcome;
}

function cutTo(radio: Transmitter, powerDbm: number): number {
  return powerDbm >= radio.powerDbm ? radio.powerDbm : stepDownDbm(powerDbm);
}

/** The highest power of each radio that keeps its promise alone. */
export function ceilingsDbmOf({ ledger }: Board, { radios, marginsDb }: Tuning): number[] {
  return radios.map((radio, index) => {
    const spareDb = ledger.promises.get(radio.id);
    return spareDb === undefined ? radio.powerDbm : cutTo(radio, radio.powerDbm + marginsDb[index]! - spareDb);
  });
}

export function costOfPowers({ radios, isOriginal }: Tuning, powersDbm: readonly number[]): number {
  return radios.reduce(
    (sum, { powerDbm }, index) => sum + powerDbm - powersDbm[index]!,
    isOriginal ? 0 : RETUNING_COST,
  );
}

/** Finds the highest powers at which a lifted link can take one tuning. It leaves the board as it was. */
class Fitting {
  private readonly board: Board;
  private readonly tuning: Tuning;
  private readonly sources: Source[];
  private readonly floorsDbm: number[];
  private readonly powersDbm: number[];
  /** What the link adds to other receivers, as ratios to their noise. */
  private readonly added = new Map<Ear, number>();
  private worsenedDb = 0;

  constructor(board: Board, tuning: Tuning, floorsDbm: readonly number[]) {
    this.board = board;
    this.tuning = tuning;
    this.sources = tuning.radios.map((radio) => board.setting.sourceOf(radio));
    this.floorsDbm = [...floorsDbm];
    this.powersDbm = ceilingsDbmOf(board, tuning);
  }

  run(isQuiet: boolean): Fit | Obstacle {
    if (this.isSqueezed()) return { cause: 'alone', parties: [] };
    const obstacle = this.listen();
    if (obstacle) return obstacle;
    if (isQuiet) this.floorsDbm.forEach((floorDbm, index) => (this.powersDbm[index] = floorDbm));
    for (const index of this.sources.keys()) {
      const disturbed = this.spareReceivers(index);
      if (disturbed) return disturbed;
    }
    const stations = this.joinSums();
    if (!Array.isArray(stations)) return stations;
    for (const [ear, ratio] of this.added)
      if (ratio > FAINT_RATIO) this.worsenedDb += worseningDb(ear, ear.ratio + ratio) - worseningDb(ear, ear.ratio);
    return { stations, cost: costOfPowers(this.tuning, this.powersDbm) + WORSENING_COST * Math.floor(this.worsenedDb) };
  }

  private isSqueezed(): boolean {
    return this.powersDbm.some((powerDbm, index) => !(powerDbm >= this.floorsDbm[index]!));
  }

  /** Checks its own receivers, and raises the floors to what their margins need. */
  private listen(): Obstacle | undefined {
    const { listening } = this.board;
    for (const receiver of receiversOf(this.sources)) {
      const ear = listening.earOf(receiver);
      const index = this.sources.indexOf(receiver.wanted ?? receiver.radio);
      const { powerDbm } = this.tuning.radios[index]!;
      const spareDb = spareSignalDb(ear);
      const neededDbm = spareDb < 0 ? Infinity : Math.min(powerDbm, stepUpDbm(powerDbm - spareDb));
      this.floorsDbm[index] = Math.max(this.floorsDbm[index]!, neededDbm);
      if (ear.ratio > ear.mostRatio || this.isSqueezed()) {
        const { loudest } = interferenceOf(receiver, listening.senders);
        const parties = loudest && ear.ratio > FAINT_RATIO ? [loudest.transmitter.id] : [];
        return { cause: this.isSqueezed() ? 'margin' : 'receiver', parties };
      }
      if (!this.tuning.isOriginal) {
        const parties: string[] = [];
        listening.senders.forEachNear(receiver.carrier, (source) => {
          if (receiver.isJammedBy(source)) parties.push(source.transmitter.id);
        });
        if (parties.length > 0) return { cause: 'receiver', parties };
      }
      this.worsenedDb += worseningDb(ear, ear.ratio);
    }
    return undefined;
  }

  /** Lowers one radio's power to what the other receivers have room for. */
  private spareReceivers(index: number): Obstacle | undefined {
    const source = this.sources[index]!;
    const radio = source.transmitter;
    const reached: [Ear, number][] = [];
    let tightest: Ear | undefined;
    let factor = 1;
    this.board.listening.ears.forEachNear(radio, (ear) => {
      const ratio = ear.receiver.interferenceW(source) / ear.receiver.noiseW;
      if (ratio === 0 && (this.tuning.isOriginal || !ear.receiver.isJammedBy(source))) return;
      reached.push([ear, ratio]);
      const room = ratio > 0 ? Math.max(0, ear.mostRatio - ear.ratio - (this.added.get(ear) ?? 0)) / ratio : 0;
      if (room >= factor) return;
      factor = room;
      tightest = ear;
    });
    // Rounding down to a step must not round a hair upward.
    const powerDbm = Math.min(
      this.powersDbm[index]!,
      factor < 1 ? stepDownDbm(radio.powerDbm + toDb(factor) - 1e-6) : Infinity,
    );
    if (powerDbm < this.floorsDbm[index]!)
      return { cause: 'receiver', parties: [tightest!.receiver.radio.transmitter.id] };
    this.powersDbm[index] = powerDbm;
    const scale = fromDb(powerDbm - radio.powerDbm);
    for (const [ear, ratio] of reached) this.added.set(ear, (this.added.get(ear) ?? 0) + ratio * scale);
    return undefined;
  }

  private stationAt(index: number, powerDbm: number): Station {
    const radio = this.tuning.radios[index]!;
    return this.board.setting.stationOf(powerDbm === radio.powerDbm ? radio : { ...radio, powerDbm });
  }

  /** Lowers the powers to what the sums have room for. Radios that may share a sum first reserve their least power. */
  private joinSums(): Station[] | Obstacle {
    const { ledger } = this.board;
    const halves = this.tuning.radios.map(({ frequencyMhz }) => halfOf(frequencyMhz));
    const entered = halves.map((half, index) =>
      halves.indexOf(half) < index ? this.stationAt(index, this.floorsDbm[index]!) : undefined,
    );
    for (const station of entered) if (station) ledger.add(station);
    let obstacle: Obstacle | undefined;
    for (let index = 0; index < entered.length && !obstacle; index++) {
      if (entered[index]) ledger.remove(entered[index]!);
      const outcome = this.loudestIn(index);
      entered[index] = 'cause' in outcome ? undefined : outcome;
      if ('cause' in outcome) obstacle = outcome;
      else ledger.add(outcome);
    }
    for (const station of entered) if (station) ledger.remove(station);
    return obstacle ?? (entered as Station[]);
  }

  /** Each check that objects is satisfied in turn, as trying all of them at every step would be slow. */
  private loudestIn(index: number): Station | Obstacle {
    const { ledger } = this.board;
    const floorDbm = this.floorsDbm[index]!;
    for (;;) {
      const ceilingDbm = this.powersDbm[index]!;
      const loudest = this.stationAt(index, ceilingDbm);
      const conflict = ledger.conflictOf(loudest);
      if (!conflict) return loudest;
      const conflictAt = (powerDbm: number): Conflict | undefined =>
        ledger.conflictOf(this.stationAt(index, powerDbm), conflict.target);
      const lasting = floorDbm < ceilingDbm ? conflictAt(floorDbm) : conflict;
      if (lasting) return { cause: 'sum', parties: partiesTo(lasting) };
      this.powersDbm[index] = highestStepDbm(floorDbm, ceilingDbm - 0.001, (dbm) => !conflictAt(dbm)) ?? floorDbm;
    }
  }
}

export interface FitOptions {
  /** In place of the link's least powers. */
  floorsDbm?: readonly number[];
  /** Takes the least powers rather than the highest, to leave room for others. */
  isQuiet?: boolean;
}

export function fit(board: Board, link: Link, tuning: Tuning, options: FitOptions = {}): Fit | Obstacle {
  return new Fitting(board, tuning, options.floorsDbm ?? link.leastPowersDbm).run(options.isQuiet ?? false);
}
