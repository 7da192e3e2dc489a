import type { Capture } from '../capture.js';
import type { Face, Lettering } from '../page/protocol.js';
import { xmpPacket, type Provenance } from '../provenance.js';
import { subsetFont } from './subset.js';
import { svgElement } from './xml.js';

/** Always embedded, so that a label can be retyped in its font, and so that most figures can share one subset. */
const common = `${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))}\u00a0\u00b0\u00b1\u00b5\u00d7\u200b\u2013\u2212`;
const commonRules = new Map<string, string>();

/** The rule names its characters, so that the fonts of two figures in one page add to each other. */
function fontRule(face: Face, text: string): string {
  const codePoints = [...new Set(common + text)].map((character) => character.codePointAt(0)!);
  const range = ['20-7e', ...codePoints.filter((code) => code > 0x7e).map((code) => code.toString(16))];
  return (
    `@font-face{font-family:${face.family};font-weight:${face.bold ? 700 : 400};` +
    `font-style:${face.italic ? 'italic' : 'normal'};unicode-range:U+${range.join(',U+')};` +
    `src:url(data:font/ttf;base64,${subsetFont(face, codePoints).toString('base64')})}`
  );
}

function fontRules(lettering: Lettering[]): string[] {
  const texts = new Map<string, string>();
  for (const { face, text } of lettering.flatMap(({ runs }) => runs)) {
    const name = JSON.stringify(face);
    texts.set(name, (texts.get(name) ?? '') + text);
  }
  return [...texts].map(([name, text]) => {
    const face = JSON.parse(name) as Face;
    if ([...text].some((character) => !common.includes(character))) return fontRule(face, text);
    if (!commonRules.has(name)) commonRules.set(name, fontRule(face, ''));
    return commonRules.get(name)!;
  });
}

/** An SVG in millimetres, whose text is still text and brings its font. */
export function svgFile(
  { body, lettering, widthMm, heightMm, size }: Capture,
  provenance: Provenance,
): Buffer {
  const [width, height] = [widthMm, heightMm].map((mm) => `${Number(mm.toFixed(4))}mm`);
  const parts = [
    '',
    `<metadata>${xmpPacket(provenance)}</metadata>`,
    `<style>${fontRules(lettering).join('\n')}</style>`,
    body,
    '',
  ];
  return Buffer.from(`${svgElement(`width="${width}" height="${height}"`, size, parts.join('\n'))}\n`);
}
