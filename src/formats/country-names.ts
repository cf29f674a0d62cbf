import { COUNTRIES, type Country } from '../agreement/countries.ts';
import { foldText } from '../plan/text.ts';

/** ITU and ISO codes, and names in English and the four countries' languages, folded. */
const NAMES: Record<Country, RegExp> = {
  HNG: /^(hng|hun|hu|hungary|magyarorszag|ungaria|madarska|мађарска)$/,
  HRV: /^(hrv|hr|cro|(republic of )?croatia|(republika )?hrvatska|horvatorszag|хрватска)$/,
  ROU: /^(rou|rom|ro|romania|rumunjska|rumunija|румунија)$/,
  SRB: /^(srb|rs|(republic of )?serbia|szerbia|(republika )?srbija|(република )?србија)$/,
};

export function countryNamed(text: string): Country | undefined {
  const name = foldText(text.trim());
  return COUNTRIES.find((country) => NAMES[country].test(name));
}
