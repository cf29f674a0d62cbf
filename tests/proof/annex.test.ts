import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { countriesOf, ownerOf, zoneOf, ZONES } from '../../src/agreement/annex.ts';
import { channelCentreMhz, CHANNELS } from '../../src/agreement/channels.ts';
import { readFixture } from '../support/plans.ts';

const { data: rows } = Papa.parse(readFixture('annex.csv'), {
  header: true,
  dynamicTyping: true,
  skipEmptyLines: true,
});

test('the channels and their owners are those of the Annex', () => {
  const found = CHANNELS.map((channel) => ({
    channel,
    lower_mhz: channelCentreMhz(channel, 'lower'),
    upper_mhz: channelCentreMhz(channel, 'upper'),
    ...Object.fromEntries(ZONES.map((zone) => [zone, ownerOf(zone, channel)])),
  }));
  expect(found).toEqual(rows);
});

test('only one assignment of zones to the columns fits the cells', () => {
  for (const column of ZONES) {
    const owners = [...new Set(CHANNELS.map((channel) => ownerOf(column, channel)))].sort();
    expect(ZONES.filter((zone) => zone === owners.join('-'))).toEqual([column]);
  }
});

test.each(ZONES)('%s is split 9/9 or 6/6/6', (zone) => {
  const shares = countriesOf(zone).map((country) => CHANNELS.filter((n) => ownerOf(zone, n) === country).length);
  expect(shares).toEqual(shares.length === 2 ? [9, 9] : [6, 6, 6]);
});

test.each(['HNG-ROU-SRB', 'HNG-HRV-SRB'])(
  'a country owns a channel of %s exactly when it owns it against both neighbours',
  (zone) => {
    for (const country of countriesOf(zone)) {
      const pairs = countriesOf(zone).flatMap((other) => (other === country ? [] : zoneOf(country, other)));
      expect(CHANNELS.filter((n) => ownerOf(zone, n) === country)).toEqual(
        CHANNELS.filter((n) => pairs.every((pair) => ownerOf(pair, n) === country)),
      );
    }
  },
);
