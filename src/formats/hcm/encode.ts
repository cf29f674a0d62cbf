const UPPER_HALF = new TextDecoder('windows-1250').decode(Uint8Array.from({ length: 128 }, (_, index) => 128 + index));

/** Serbian has an exact Latin spelling, and Windows-1250 has the Romanian letters only with a cedilla. */
const SPELLINGS = new Map(
  'аa бb вv гg дd ђđ еe жž зz иi јj кk лl љlj мm нn њnj оo пp рr сs тt ћć уu фf хh цc чč џdž шš șş țţ ;, −-'
    .split(' ')
    .flatMap((entry): [string, string][] => [
      [entry[0]!.toUpperCase(), entry[1]!.toUpperCase() + entry.slice(2)],
      [entry[0]!, entry.slice(1)],
    ]),
);

const isHeld = (text: string): boolean => /^[ -~]+$/.test(text) || (text.length === 1 && UPPER_HALF.includes(text));

/** The nearest text that one field can hold: Windows-1250, on one line and without a semicolon. */
export function fieldText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/[^ -:<-~]/gu, (character) => {
      const plain = character.normalize('NFD').replace(/\p{M}/gu, '');
      return SPELLINGS.get(character) ?? [character, plain].find((form) => form !== ';' && isHeld(form)) ?? '?';
    })
    .trim();
}

/** Windows-1250, for records made of {@link fieldText}. */
export function encodeRecords(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    bytes[index] = code < 128 ? code : 128 + UPPER_HALF.indexOf(text[index]!);
  }
  return bytes;
}
