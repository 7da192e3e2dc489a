import { probe } from './dom.js';

function pixelsOf(character: string, font: string): string {
  const { width, height } = probe.canvas;
  probe.clearRect(0, 0, width, height);
  probe.font = font;
  probe.fillStyle = 'black';
  probe.fillText(character, 4, 36);
  return probe.getImageData(0, 0, width, height).data.join();
}

/** A character is missing when it looks just like one that Unicode will never assign. */
export function missingGlyphs(wanted: [character: string, font: string][]): string[] {
  const missing = wanted.filter(
    ([character, font]) => pixelsOf(character, font) === pixelsOf('\u{10fffe}', font),
  );
  return [...new Set(missing.map(([character]) => character))];
}
