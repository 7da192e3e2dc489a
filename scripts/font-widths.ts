// Writes src/style/widths.ts from the shipped fonts. Run `npx tsx scripts/font-widths.ts` when they change.
import { openSync } from 'fontkit';
import { writeFileSync } from 'node:fs';
import { dependencyFile, packageFile } from '../src/base/package.js';

/** Latin, Greek, Cyrillic, punctuation, super- and subscripts, and the common signs. */
const ranges = [
  [0x20, 0x17f],
  [0x391, 0x3c9],
  [0x401, 0x45f],
  [0x2009, 0x203a],
  [0x2070, 0x208e],
  [0x2190, 0x2195],
  [0x2211, 0x221e],
  [0x2248, 0x2248],
  [0x2260, 0x2265],
] as const;

/** Two digits in base 36 for each character: its advance in 500ths of an em, or 0 where the font lacks it. */
function widthsOf(family: string, weight: string): string {
  const file = `@expo-google-fonts/${family.toLowerCase()}/${weight}/${family}_${weight}.ttf`;
  const font = openSync(dependencyFile(file));
  let digits = '';
  for (const [first, last] of ranges) {
    for (let code = first; code <= last; code++) {
      const advance = font.hasGlyphForCodePoint(code) ? font.glyphForCodePoint(code).advanceWidth : 0;
      const width = Math.round((advance * 500) / font.unitsPerEm);
      digits += width.toString(36).padStart(2, '0');
    }
  }
  return digits;
}

const faces = (family: string): string =>
  `{\n    regular:\n      '${widthsOf(family, '400Regular')}',\n    bold: '${widthsOf(family, '700Bold')}',\n  }`;

writeFileSync(
  packageFile('src', 'style', 'widths.ts'),
  `// Written by scripts/font-widths.ts from the Arimo and Tinos font files. Do not edit.

/** The first and last code point of each run of characters in the table. */
export const ranges = [
${ranges.map(([first, last]) => `  [0x${first.toString(16)}, 0x${last.toString(16)}],\n`).join('')}] as const;

/** Two digits in base 36 for each character: its advance in 500ths of an em, or 0 where the font lacks it. */
export const widths = {
  sans: ${faces('Arimo')},
  serif: ${faces('Tinos')},
};
`,
);
