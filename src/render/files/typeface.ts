import fs from 'node:fs';
import type * as HarfBuzz from 'harfbuzzjs';
import { fontFile } from '../fonts.js';
import type { Face, Lettering, Run } from '../page/protocol.js';
import { escapeXml } from './xml.js';

const fonts = new Map<string, HarfBuzz.Font>();
const unitsPerEm = 2048;

let harfbuzz: typeof HarfBuzz;

/** The other functions here need this to have been awaited. */
export async function loadTypefaces(): Promise<void> {
  harfbuzz ??= await import('harfbuzzjs');
}

function fontOf(face: Face): HarfBuzz.Font {
  const name = JSON.stringify(face);
  if (!fonts.has(name)) {
    const font = new harfbuzz.Font(new harfbuzz.Face(new harfbuzz.Blob(fs.readFileSync(fontFile(face)))));
    font.setScale(unitsPerEm, unitsPerEm);
    fonts.set(name, font);
  }
  return fonts.get(name)!;
}

const inked = /[^\s\p{Default_Ignorable_Code_Point}]/gu;

/** The characters of a run that its shipped face lacks. */
export function foreignCharacters({ text, face }: Run): string[] {
  const font = fontOf(face);
  return (text.match(inked) ?? []).filter((character) => !font.nominalGlyph(character.codePointAt(0)!));
}

const outlines = new Map<string, string>();

function outlineOf(character: string, face: Face): string {
  const name = [face.family, face.bold, face.italic, character].join();
  if (!outlines.has(name)) {
    const font = fontOf(face);
    outlines.set(name, font.glyphToPath(font.nominalGlyph(character.codePointAt(0)!) ?? 0));
  }
  return outlines.get(name)!;
}

function outlineRun({ text, face, size, fill, opacity, points }: Run): string {
  const scale = size / unitsPerEm;
  const glyphs = [...text.matchAll(inked)].map(({ 0: character, index }) => {
    const path = outlineOf(character, face);
    return `<path transform="matrix(${scale},0,0,${-scale},${points[index]!.join()})" d="${path}"/>`;
  });
  return `<g fill="${escapeXml(fill)}" fill-opacity="${opacity}" fill-rule="nonzero" stroke="none">${glyphs.join('')}</g>`;
}

/** `body` with its text as outlines, each where the browser put it, so that no font is needed to paint it. */
export function withOutlines(body: string, lettering: Lettering[]): string {
  let index = 0;
  return body.replace(/<text\b[^>]*?(?:\/>|>.*?<\/text>)/gs, () => {
    const { transform, runs } = lettering[index++]!;
    return `<g transform="${escapeXml(transform)}">${runs.map(outlineRun).join('')}</g>`;
  });
}
