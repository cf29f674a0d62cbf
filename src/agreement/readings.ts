export interface Reading {
  title: string;
  text: string;
}

/** Our choices where the Agreement is silent, as shown in the help page and the report. Each favours the neighbour. */
export const READINGS: readonly Reading[] = [
  {
    title: 'Zones',
    text: 'A station in country A is judged against neighbour B in zone A-B. A three-country zone A-B-C takes its place when the station lies within the three-country distance (40 km unless the plan changes it) of both the A-B and the A-C border. A channel counts as preferential only if each zone that applies gives it to A.',
  },
  {
    title: 'Test lines',
    text: 'The protected area is the whole neighbour (§3.4, §3.5), or whatever of it lies at least 15 km (§3.2) or 25 km (§3.3) from the shared border. Its entire edge is tested, at any distance, so a beam that arrives across a third country counts. A station that stands inside a protected area is also tested at its own position.',
  },
  {
    title: 'Height',
    text: 'The Agreement gives no test height, so the limit is taken to hold at all heights. The azimuth cut of the antenna is used at full gain. Height, tilt, polarisation and power control are recorded but earn no credit.',
  },
  {
    title: 'What is summed',
    text: 'At each point and frequency, the powers of all transmitters of one country that fall under the same clause against the same neighbour are added, whoever operates them (§3.8). Carriers add only where their spectra overlap.',
  },
  {
    title: 'Who shares the blame',
    text: 'Where a sum is over the limit, each member whose own pfd there is no more than 20 dB under the limit must be coordinated. If the members left out still exceed the limit together, the rule is applied to them again with 40 dB. The clear transmitters, taken on their own, therefore meet every limit.',
  },
];
