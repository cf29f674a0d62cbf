/** The signatories, by their ITU symbols. */
export const COUNTRIES = ['HNG', 'HRV', 'ROU', 'SRB'] as const;
export type Country = (typeof COUNTRIES)[number];

export const COUNTRY_NAMES: Record<Country, string> = { HNG: 'Hungary', HRV: 'Croatia', ROU: 'Romania', SRB: 'Serbia' };

/** Croatia and Romania share no border. */
export const NEIGHBOURS: Record<Country, readonly Country[]> = {
  HNG: ['HRV', 'ROU', 'SRB'],
  HRV: ['HNG', 'SRB'],
  ROU: ['HNG', 'SRB'],
  SRB: ['HNG', 'HRV', 'ROU'],
};

/** The five shared borders. */
export const BORDER_PAIRS: readonly (readonly [Country, Country])[] = COUNTRIES.flatMap((a) =>
  NEIGHBOURS[a].filter((b) => a < b).map((b) => [a, b] as const),
);
