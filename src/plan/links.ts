import { isDish } from '../radio/antenna.ts';
import type { Transmitter } from './types.ts';

/** Antennas of at least this gain are taken for dishes where nothing else says what they are. */
export const DISH_FROM_DBI = 25;

export function roleOf(transmitter: Transmitter): 'end' | 'hub' | 'terminal' {
  if (transmitter.system === 'P-P') return 'end';
  if (transmitter.role) return transmitter.role;
  const { pattern, gainDbi } = transmitter;
  if (pattern === 'F.1336' || pattern === 'omni') return 'hub';
  return isDish(pattern) || gainDbi >= DISH_FROM_DBI ? 'terminal' : 'hub';
}

/** Who belongs with whom in one list of transmitters. */
export class Network {
  readonly byId = new Map<string, Transmitter>();
  /** Every link, sector with its terminals, and lone transmitter, in the order of their first rows. */
  readonly groups: Transmitter[][] = [];
  private readonly byLink = new Map<string, Transmitter[]>();

  constructor(transmitters: readonly Transmitter[]) {
    for (const transmitter of transmitters) {
      this.byId.set(transmitter.id, transmitter);
      let group = transmitter.link ? this.byLink.get(transmitter.link) : undefined;
      if (!group) this.groups.push((group = []));
      if (transmitter.link) this.byLink.set(transmitter.link, group);
      group.push(transmitter);
    }
  }

  /** The radios that share its channel pair, itself included. */
  groupOf(transmitter: Transmitter): Transmitter[] {
    return (transmitter.link && this.byLink.get(transmitter.link)) || [transmitter];
  }

  /** The radio that it should aim at: the other end of a link, or a terminal's hub. A hub has none. */
  farEndOf(transmitter: Transmitter): Transmitter | undefined {
    const role = roleOf(transmitter);
    if (role === 'hub') return undefined;
    const group = this.groupOf(transmitter);
    const hub = role === 'terminal' ? group.find((other) => roleOf(other) === 'hub') : undefined;
    return hub ?? (group.length === 2 ? group.find((other) => other.id !== transmitter.id) : undefined);
  }
}

const networks = new WeakMap<readonly Transmitter[], Network>();

/** Built once for each list. */
export function networkOf(transmitters: readonly Transmitter[]): Network {
  let network = networks.get(transmitters);
  if (!network) networks.set(transmitters, (network = new Network(transmitters)));
  return network;
}

export function isSameSite(a: Transmitter, b: Transmitter): boolean {
  return a.lat === b.lat && a.lon === b.lon;
}
