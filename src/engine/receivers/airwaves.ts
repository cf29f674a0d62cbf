import { networkOf } from '../../plan/links.ts';
import type { Plan } from '../../plan/types.ts';
import type { Checker } from '../checker.ts';
import type { Source } from '../source.ts';
import { BandIndex } from './band-index.ts';
import { chordM, CO_SITED_M, degradationDbOf, receiversOf, type Receiver } from './receiver.ts';

/** Radios are filed by northing in strips this wide, so that a co-sited one is in the same strip or the next. */
const STRIP_M = CO_SITED_M;

export interface Interference {
  sumW: number;
  loudest: Source | undefined;
}

export function interferenceOf(receiver: Receiver, senders: BandIndex<Source>): Interference {
  let sumW = 0;
  let loudestW = 0;
  let loudest: Source | undefined;
  senders.forEachNear(receiver.carrier, (source) => {
    const powerW = receiver.interferenceW(source);
    sumW += powerW;
    if (powerW <= loudestW) return;
    loudestW = powerW;
    loudest = source;
  });
  return { sumW, loudest };
}

/** Those that reach a receiver, loudest first. */
export function culpritsOf(receiver: Receiver, senders: BandIndex<Source>): { source: Source; powerW: number }[] {
  const culprits: { source: Source; powerW: number }[] = [];
  senders.forEachNear(receiver.carrier, (source) => {
    const powerW = receiver.interferenceW(source);
    if (powerW > 0) culprits.push({ source, powerW });
  });
  return culprits.sort((a, b) => b.powerW - a.powerW);
}

/** Every transmitter and receiver of one plan. Interference is summed for a receiver when it is first asked for. */
export class Airwaves {
  readonly senders = new BandIndex<Source>(({ transmitter }) => transmitter);
  readonly listeners = new BandIndex<Receiver>(({ carrier }) => carrier);
  private readonly byRadio = new Map<string, Receiver[]>();
  private readonly strips = new Map<number, Source[]>();
  private readonly summed = new Map<Receiver, Interference>();

  constructor(checker: Checker) {
    const sourceOf = ({ id }: { id: string }): Source => checker.stationOf(id)!.source;
    for (const source of checker.plan.transmitters.map(sourceOf)) {
      const strip = Math.floor(source.z / STRIP_M);
      if (!this.strips.has(strip)) this.strips.set(strip, []);
      this.strips.get(strip)!.push(source);
      this.senders.add(source);
    }
    for (const group of networkOf(checker.plan.transmitters).groups) {
      for (const { id } of group) this.byRadio.set(id, []);
      for (const receiver of receiversOf(group.map(sourceOf))) {
        this.listeners.add(receiver);
        this.byRadio.get(receiver.radio.transmitter.id)!.push(receiver);
      }
    }
  }

  /** One, or for a hub one for each terminal. */
  receiversAt(id: string): Receiver[] {
    return this.byRadio.get(id) ?? [];
  }

  /** The radios that are co-sited with one, itself included. */
  sourcesBeside(radio: Source): Source[] {
    return [-1, 0, 1]
      .flatMap((step) => this.strips.get(Math.floor(radio.z / STRIP_M) + step) ?? [])
      .filter((source) => chordM(source, radio) <= CO_SITED_M);
  }

  interferenceAt(receiver: Receiver): Interference {
    let interference = this.summed.get(receiver);
    if (!interference) this.summed.set(receiver, (interference = interferenceOf(receiver, this.senders)));
    return interference;
  }

  degradationDb(receiver: Receiver): number {
    return degradationDbOf(this.interferenceAt(receiver).sumW / receiver.noiseW);
  }
}

const built = new WeakMap<Checker, { plan: Plan; airwaves: Airwaves }>();

/** Built once for the plan that the checker holds. */
export function airwavesOf(checker: Checker): Airwaves {
  let kept = built.get(checker);
  if (kept?.plan !== checker.plan) built.set(checker, (kept = { plan: checker.plan, airwaves: new Airwaves(checker) }));
  return kept.airwaves;
}
