/** All that is not in both weights of the embedded Roboto. A test holds this against the font files. */
const MISSING =
  /[^\n -~\u00a1-\u017f\u018f\u0192\u01a0\u01a1\u01af\u01b0\u01fa-\u01ff\u0218-\u021b\u0259\u02bc\u02c6\u02c7\u02d8-\u02dd\u0384-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u0482\u048a-\u0513\u1e80-\u1e85\u1e9e\u1ea0-\u1ef9\u2010\u2011\u2013-\u2015\u2017-\u201e\u2020-\u2022\u2026\u2030\u2032\u2033\u2039\u203a\u2044\u2070\u2074-\u208e\u20ac\u2116\u2122\u2206\u2211\u2212\u221a\u221e\u2248\u2260\u2264\u2265\u25a0\u25cb\u25cf\ufffd]/gu;

/** Text as the PDF can print it. A character that the font lacks becomes its Unicode number, such as [U+4E2D]. */
export function printable(text: string, onMissing?: () => void): string {
  if (text.search(MISSING) < 0) return text;
  return text
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\S\n]/g, ' ')
    .replace(MISSING, (character) => {
      onMissing?.();
      return `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
    });
}

const WIDTHS_EM: readonly (readonly [RegExp, number])[] = [
  [/[ !',.:;I[\]ijl|·’]/, 0.28],
  [/[()\-frt°²]/, 0.38],
  [/[\d+<=>a-hkn-qsu-vx-zEFJL−–×áäăâćčéëöőóšúüűžșțí]/, 0.58],
  [/[A-DGHKNOP-VX-Z§w]/, 0.75],
  [/[ЉЊЖШЩЮÆŒœ№∞‰]/, 1.1],
];

const widthsEm = new Map<string, number>();

/** An estimate in points that errs on the wide side, for laying out without the font. */
export function textWidth(text: string, size: number): number {
  let totalEm = 0;
  for (const character of printable(text)) {
    let widthEm = widthsEm.get(character);
    if (!widthEm) widthsEm.set(character, (widthEm = WIDTHS_EM.find(([kind]) => kind.test(character))?.[1] ?? 0.9));
    totalEm += widthEm;
  }
  return totalEm * size;
}

/** On one line, and ending in an ellipsis if it had to be cut to fit. */
export function shortened(text: string, size: number, width: number): string {
  const line = text.replace(/\s+/g, ' ');
  if (textWidth(line, size) <= width) return line;
  let kept = '';
  for (const character of line) {
    if (textWidth(`${kept}${character}…`, size) > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}
