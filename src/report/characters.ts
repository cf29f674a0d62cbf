/** All that is not in both weights of the embedded Roboto. A test holds this against the font files. */
const MISSING =
  /[^\n -~\u00a1-\u00ac\u00ae-\u017f\u018f\u0192\u01a0\u01a1\u01af\u01b0\u01fa-\u01ff\u0218-\u021b\u0259\u02bc\u02c6\u02c7\u02d8-\u02dd\u0384-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u0482\u048a-\u0513\u1e80-\u1e85\u1e9e\u1ea0-\u1ef9\u2010\u2011\u2013-\u2015\u2017-\u201e\u2020-\u2022\u2026\u2030\u2032\u2033\u2039\u203a\u2044\u2070\u2074-\u208e\u20ac\u2116\u2122\u2206\u2211\u2212\u221a\u221e\u2248\u2260\u2264\u2265\u25a0\u25cb\u25cf\ufffd]/gu;

/** Text as the PDF can print it. A character that the font lacks becomes its Unicode number, such as [U+4E2D]. */
export function printable(text: string, onMissing?: () => void): string {
  if (text.search(MISSING) < 0) return text;
  return text
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .replace(/[^\S\n]/g, ' ')
    .replace(MISSING, (character) => {
      onMissing?.();
      return `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
    });
}

/** In hundredths of the type size, for the wider of Roboto's two weights, from the space to the tilde. */
const ASCII_WIDTHS =
  '25 27 33 62 57 74 65 18 35 35 45 57 23 34 28 42 57 57 57 57 57 57 57 57 57 57 27 24 51 57 53 49 90 67 64 66 66 57 56 69 72 29 56 64 55 88 72 69 64 69 63 61 61 66 65 89 64 62 61 28 42 28 43 46 33 55 57 53 57 54 36 57 56 26 26 53 26 88 56 58 57 57 36 52 34 56 50 76 51 49 51 34 25 34 69'
    .split(' ')
    .map(Number);

const OTHER_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[°²·’“”]/, 40],
  [/[−§×đабвгдезийклнопрстухцчьэяђјћџ]/, 63],
  [/[ĐА-ЕЗ-ЛН-ТУХЧЬЭЯЈЏ–…]/, 76],
  [/[ЉЊЖШЩЮÆŒœǼ\u0460-\u0513‰№∞]/, 118],
];

const widths = new Map<string, number>();

function widthOf(character: string): number {
  const letter = character.normalize('NFD')[0]!;
  const plain = ASCII_WIDTHS[letter.charCodeAt(0) - 32];
  // An accent can widen a narrow letter, and some stand beside theirs.
  if (plain) return letter === character ? plain : plain + (/[ďľťĽơưƠƯ\u1eda-\u1ef1]/.test(character) ? 16 : 3);
  return OTHER_WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 90;
}

/** In points, for laying out without the font. It errs on the wide side, which a test holds against the font files. */
export function textWidth(text: string, size: number): number {
  let total = 0;
  for (const character of printable(text)) {
    if (!widths.has(character)) widths.set(character, widthOf(character));
    total += widths.get(character)!;
  }
  return (total * size) / 100;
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
