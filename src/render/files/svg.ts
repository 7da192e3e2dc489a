import type { Capture } from '../capture.js';
import type { Face, Lettering } from '../page/protocol.js';
import { xmpPacket, type Provenance } from '../provenance.js';
import { subsetFont } from './subset.js';
import { svgElement } from './xml.js';

/** Each rule names its characters, so that the fonts of two figures in one page add to each other. */
function fontRules(lettering: Lettering[]): string[] {
  const texts = new Map<string, string>();
  for (const { face, text } of lettering.flatMap(({ runs }) => runs)) {
    const name = JSON.stringify(face);
    texts.set(name, (texts.get(name) ?? ' ') + text);
  }
  return [...texts].map(([name, text]) => {
    const face = JSON.parse(name) as Face;
    const codePoints = [...new Set(text)].map((character) => character.codePointAt(0)!).sort((a, b) => a - b);
    return (
      `@font-face{font-family:${face.family};font-weight:${face.bold ? 700 : 400};` +
      `font-style:${face.italic ? 'italic' : 'normal'};` +
      `unicode-range:${codePoints.map((code) => `U+${code.toString(16)}`).join()};` +
      `src:url(data:font/ttf;base64,${subsetFont(face, codePoints).toString('base64')})}`
    );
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
