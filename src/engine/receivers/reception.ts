import { halfOf, overlapMhz, type Carrier } from '../../agreement/channels.ts';
import { arcM } from '../../geo/geodesy.ts';
import { toDb } from '../../radio/decibels.ts';
import type { Checker } from '../checker.ts';
import { airwavesOf, culpritsOf, type Airwaves } from './airwaves.ts';
import { chordM, isSameGroup, toDbm, type Receiver } from './receiver.ts';

const MAX_CULPRITS = 10;
/** Beyond the first few, only those that give this share of the interference are listed. */
const ALWAYS_LISTED = 3;
const LEAST_SHARE = 0.001;

/** What one radio receives. For a hub: the weakest of its terminals, and the most degraded of their carriers. */
interface Reception {
  id: string;
  name: string;
  carrier: Carrier;
  /** The name of the radio that it listens to. */
  from: string | undefined;
  levelDbm: number | undefined;
  marginDb: number | undefined;
  requiredMarginDb: number | undefined;
  noiseDbm: number;
  /** Undefined if nothing else is on its frequency. */
  interferenceToNoiseDb: number | undefined;
  degradationDb: number;
}

interface Culprit {
  id: string;
  name: string;
  interferenceToNoiseDb: number;
  /** Of the summed interference, from 0 to 1. */
  share: number;
  distanceM: number;
  overlapMhz: number;
}

/** A co-sited radio that sends in the opposite half-band, the one that this radio listens in. */
export interface Clash {
  id: string;
  name: string;
  isOnSameFrequency: boolean;
}

export interface ReceptionDetail extends Reception {
  /** The loudest first, and no more than ten. */
  culprits: Culprit[];
  culpritCount: number;
  clashes: Clash[];
}

export interface ReceptionRow extends Reception {
  /** The name of the loudest interferer. */
  culprit: string | undefined;
  hasClash: boolean;
}

/** Under its required margin or, where none is set, under its threshold. */
export function isShortOfMargin({ marginDb, requiredMarginDb = 0 }: Reception): boolean {
  return marginDb !== undefined && marginDb < requiredMarginDb;
}

function summarise(airwaves: Airwaves, id: string): { reception: Reception; worst: Receiver } {
  const receivers = airwaves.receiversAt(id);
  const worst = receivers.reduce((a, b) => (airwaves.degradationDb(b) > airwaves.degradationDb(a) ? b : a));
  const weakest = receivers.reduce((a, b) => ((b.levelDbm ?? Infinity) < (a.levelDbm ?? Infinity) ? b : a));
  const { name, requiredMarginDb } = worst.radio.transmitter;
  const interferenceW = airwaves.interferenceAt(worst).sumW;
  const reception = {
    id,
    name,
    carrier: worst.carrier,
    from: weakest.wanted?.transmitter.name,
    levelDbm: weakest.levelDbm,
    marginDb: weakest.marginDb,
    requiredMarginDb,
    noiseDbm: toDbm(worst.noiseW),
    interferenceToNoiseDb: interferenceW > 0 ? toDb(interferenceW / worst.noiseW) : undefined,
    degradationDb: airwaves.degradationDb(worst),
  };
  return { reception, worst };
}

function clashesOf(airwaves: Airwaves, id: string): Clash[] {
  const receivers = airwaves.receiversAt(id);
  const { radio } = receivers[0]!;
  return airwaves
    .sourcesBeside(radio)
    .filter(
      ({ transmitter }) =>
        !isSameGroup(transmitter, radio.transmitter) &&
        halfOf(transmitter.frequencyMhz) !== halfOf(radio.transmitter.frequencyMhz),
    )
    .map((source) => ({
      id: source.transmitter.id,
      name: source.transmitter.name,
      isOnSameFrequency: receivers.some((receiver) => receiver.isJammedBy(source)),
    }));
}

/** Undefined if the plan has no such radio. */
export function receptionOf(checker: Checker, id: string): ReceptionDetail | undefined {
  if (!checker.stationOf(id)) return undefined;
  const airwaves = airwavesOf(checker);
  const { reception, worst } = summarise(airwaves, id);
  const culprits = culpritsOf(worst, airwaves.senders);
  const { sumW } = airwaves.interferenceAt(worst);
  const listed = culprits
    .slice(0, MAX_CULPRITS)
    .filter(({ powerW }, rank) => rank < ALWAYS_LISTED || powerW >= sumW * LEAST_SHARE);
  return {
    ...reception,
    culprits: listed.map(({ source, powerW }) => ({
      id: source.transmitter.id,
      name: source.transmitter.name,
      interferenceToNoiseDb: toDb(powerW / worst.noiseW),
      share: powerW / sumW,
      distanceM: arcM(chordM(source, worst.radio)),
      overlapMhz: overlapMhz(source.transmitter, worst.carrier),
    })),
    culpritCount: culprits.length,
    clashes: clashesOf(airwaves, id),
  };
}

/** Every radio, the most degraded first. */
export function receptionRows(checker: Checker): ReceptionRow[] {
  const airwaves = airwavesOf(checker);
  return checker.plan.transmitters
    .map(({ id }) => {
      const { reception, worst } = summarise(airwaves, id);
      return {
        ...reception,
        culprit: airwaves.interferenceAt(worst).loudest?.transmitter.name,
        hasClash: clashesOf(airwaves, id).length > 0,
      };
    })
    .sort((a, b) => b.degradationDb - a.degradationDb);
}
