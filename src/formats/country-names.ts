import { COUNTRIES, type Country } from '../agreement/countries.ts';
import { foldText } from '../plan/text.ts';

/** ITU and ISO codes, and names in English and the country's own language, folded. */
const NAMES: Record<Country, RegExp> = {
  HNG: /^(hng|hun|hu|hungary|magyarorszag)$/,
  HRV: /^(hrv|hr|cro|(republic of )?croatia|(republika )?hrvatska)$/,
  ROU: /^(rou|rom|ro|romania)$/,
  SRB: /^(srb|rs|(republic of )?serbia|(republika )?srbija|(република )?србија)$/,
};

export function countryNamed(text: string): Country | undefined {
  const name = foldText(text.trim());
  return COUNTRIES.find((country) => NAMES[country].test(name));
}
