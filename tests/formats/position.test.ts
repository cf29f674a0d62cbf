import { expect, test } from 'vitest';
import { parseAngle, parsePosition } from '../../src/formats/position.ts';

// 19° 39′ 54″ = 19 + 39/60 + 54/3600 = 19.665, and 46° 06′ = 46.1.
test.each([
  '19.665',
  '19,665',
  '19.665° E',
  'E19.665',
  `19°39'54"E`,
  '19°39´54´´E',
  '19º 39’ 54” E',
  '19° 39′ 54,0″',
  '19 39 54.00 E',
  `19E39'54.0''`,
  '19E3954',
  '193954',
  '0193954E',
  '19:39:54',
  '19-39-54',
  '19.39.54',
  '19d39m54s',
  `19°39.9'`,
  `K 19°39'54"`,
])('%s is a longitude of 19.665°', (text) => {
  const { degrees, axis = 'lon' } = parseAngle(text);
  expect([degrees, axis]).toEqual([expect.closeTo(19.665, 9), 'lon']);
});

test.each(['', 'Szeged', '46 61 00', '46 06 75', '46.1 E', '91', '-46 N', '46.5 30', '4,6,1', '1e1 2 3 4'])(
  '"%s" is no latitude',
  (text) => expect(parsePosition(`${text}; 19.665 E`)).toBeUndefined(),
);

test.each([
  '46.1, 19.665',
  '46.1,19.665',
  '46.1 19.665',
  '46,1 19,665',
  '46,1; 19,665',
  '46,1, 19,665',
  '19.665 46.1',
  '(46.1, 19.665)',
  'N46.1 E19.665',
  `46°06'00"N 19°39'54"E`,
  `46°06'00"N, 19°39'54"E`,
  '19°39´54´´E  46°06´00´´N',
  `19E39'54.0'' 46N06'00.0''`,
  `46N06'00'' 019E39'54''`,
  '46 06 00 19 39 54',
  '019E395446N0600',
  '46N0600019E3954',
  '460600N 0193954E',
  '193954 460600',
])('%s is Subotica', (text) => {
  const [lon, lat] = parsePosition(text);
  expect(lon).toBeCloseTo(19.665, 9);
  expect(lat).toBeCloseTo(46.1, 9);
});

test('south and west are negative', () => {
  expect(parsePosition(`1°30'S 36°45'W`)).toEqual([-36.75, -1.5]);
  expect(parsePosition('-1.5 -36.75')).toEqual([-36.75, -1.5]);
});

test.each(['46.1', '46,1', 'Novi Sad', '46 N 19 N', 'Site 12', '46 06 00'])('"%s" is no position', (text) =>
  expect(parsePosition(text)).toBeUndefined(),
);
