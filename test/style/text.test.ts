import { openSync } from 'fontkit';
import { expect, it } from 'vitest';
import { dependencyFile } from '../../src/base/package.js';
import { textWidth, wrapText } from '../../src/style/text.js';
import { parseLength } from '../../src/style/units.js';

it.each([
  ['sans', false, 'arimo/400Regular/Arimo_400Regular'],
  ['sans', true, 'arimo/700Bold/Arimo_700Bold'],
  ['serif', false, 'tinos/400Regular/Tinos_400Regular'],
  ['serif', true, 'tinos/700Bold/Tinos_700Bold'],
])('measures %s text (bold: %s) as the font file does', (font, bold, file) => {
  const face = openSync(dependencyFile(`@expo-google-fonts/${file}.ttf`));
  for (const text of ['Body mass (g)', 'Adélie −1,310 µm ± 5%', 'Δα ≤ 0.5', 'Температура']) {
    const ems = face.layout(text, { kern: false, liga: false }).advanceWidth / face.unitsPerEm;
    expect(textWidth(text, 10, font, bold) / (ems * 10)).toBeCloseTo(1, 2);
  }
});

it('wraps at spaces, hyphens and between Chinese characters, and never cuts a word', () => {
  expect(wrapText('one two three', 40, 10, 'sans')).toEqual(['one two', 'three']);
  expect(wrapText('cotton-grass', 35, 10, 'sans')).toEqual(['cotton-', 'grass']);
  expect(wrapText('企鹅的体重', 30, 10, 'sans')).toEqual(['企鹅的', '体重']);
  expect(wrapText('Photosynthesis', 10, 10, 'sans')).toEqual(['Photosynthesis']);
});

it('reads a length only with its unit', () => {
  expect(['89mm', '2 CM', '1in', '72pt', '96px'].map((text) => Number(parseLength(text).toFixed(6)))).toEqual(
    [89, 20, 25.4, 25.4, 25.4],
  );
  expect(['640', '-3mm', '0mm', '50%'].map(parseLength)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
