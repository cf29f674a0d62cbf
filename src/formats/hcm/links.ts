import { pairedFrequencyMhz, TOUCH_MHZ } from '../../agreement/channels.ts';
import type { Draft, Note } from '../types.ts';
import { FIELD, type Fields } from './record.ts';

/** Gives a function that hands out each name once, with a number after it from then on. */
export function linkNamer(): (wanted: string) => string {
  const counts = new Map<string, number>();
  return function next(wanted): string {
    const count = (counts.get(wanted) ?? 0) + 1;
    counts.set(wanted, count);
    return count === 1 ? wanted : next(`${wanted} (${count})`);
  };
}

const siteOf = (fields: Fields): string => fields[FIELD.position]!.toUpperCase().replace(/^0+|\s/g, '');

function fileUnder(index: Map<string, Draft[]>, key: string, draft: Draft): void {
  const drafts = index.get(key);
  if (drafts) drafts.push(draft);
  else index.set(key, [draft]);
}

/** No field names a link. Two transmitters form one if each is received at the other's site; a terminal joins its hub. */
export function joinLinks(drafts: readonly Draft[], notes: Note[]): void {
  const nameLink = linkNamer();
  const hubs = new Map<string, Draft[]>();
  const paths = new Map<string, Draft[]>();
  const active = drafts.filter(({ values }) => values.hcm!.tx[FIELD.kind]!.toUpperCase() === 'TX');
  for (const draft of active) {
    const { tx, rx } = draft.values.hcm!;
    if (draft.values.role === 'hub') fileUnder(hubs, `${siteOf(tx)} ${tx[FIELD.name]}`, draft);
    else if (rx) fileUnder(paths, `${siteOf(tx)} ${siteOf(rx)}`, draft);
  }

  const join = (isMate: (ownMhz: number, otherMhz: number) => boolean): void => {
    for (const { place, values } of active) {
      const { tx, rx } = values.hcm!;
      if (values.link || !rx || values.role === 'hub') continue;
      const fits = (other: Draft): boolean =>
        other.values !== values && isMate(values.frequencyMhz!, other.values.frequencyMhz!);
      const hub = values.role === 'terminal' ? hubs.get(`${siteOf(rx)} ${rx[FIELD.name]}`)?.find(fits) : undefined;
      const mate = hub ?? paths.get(`${siteOf(rx)} ${siteOf(tx)}`)?.find((other) => !other.values.link && fits(other));
      if (!mate) continue;
      values.link = mate.values.link ??= nameLink(hub ? `${hub.values.name}` : `${values.name} – ${mate.values.name}`);
      if (!values.duplex && values.frequencyMhz === mate.values.frequencyMhz) {
        values.duplex = mate.values.duplex = 'TDD';
        notes.push({ place, message: 'Both directions of the link use one frequency, so it is read as TDD.' });
      }
    }
  };
  join((ownMhz, otherMhz) => Math.abs(pairedFrequencyMhz(ownMhz) - otherMhz) <= TOUCH_MHZ);
  join(() => true);
}
