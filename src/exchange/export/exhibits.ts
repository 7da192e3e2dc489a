import fs from 'node:fs';
import path from 'node:path';
import { FiglintError } from '../../base/errors.js';
import { sentencesOf } from '../../language/tokens.js';
import type { Float } from '../../manuscript/types.js';
import type { Edition } from '../../output/edition.js';
import { nodeOf } from '../../paper/figure-parts.js';
import { captionOf, withNumbers } from '../../paper/figure-words.js';
import type { ClaimFigure, Figure, OrdinaryFigure, Paper } from '../../paper/types.js';
import { asSentence } from '../../prose/sentence.js';
import type { Table } from '../../tables/types.js';
import { isPending } from './obstacles.js';
import type { Exhibit, Picture } from './types.js';
import { plainOf, wordsIn } from './words.js';

type Note = (text: string) => void;
type Contents = Pick<Exhibit, 'pictures' | 'absence' | 'size' | 'sourceData'>;

const letterAt = (index: number): string => (index < 26 ? String.fromCharCode(97 + index) : `-${index + 1}`);

function drawnContents(figure: ClaimFigure, stem: string, { outcome, paper }: Edition): Contents {
  const sourceData = new Map<string, Table>();
  const panels = figure.chart?.panels ?? [];
  for (const [index, panel] of panels.entries()) {
    const rows = panel.rows?.();
    const name = `source-data/${stem}${panels.length > 1 ? letterAt(index) : ''}.csv`;
    if (rows?.columnNames.length) sourceData.set(name, rows);
  }
  const drawn = outcome.build?.drawn.get(figure);
  if (!drawn)
    return { pictures: [], sourceData, absence: figure.placeholder?.title ?? '[Figure unavailable]' };
  const bytes = Object.fromEntries(
    Object.entries(drawn.files).map(([format, file]) => [format, fs.readFileSync(file)]),
  );
  return { pictures: [{ stem, bytes, sent: paper.style.journal.formats }], size: drawn.drawing, sourceData };
}

const imageName = /^\.(pdf|svg|png|tiff?|jpe?g|eps|gif|webp)$/i;

/** An ordinary figure's image goes as it is. One that cannot go gives the reason. */
function imageAt(file: string | undefined, stem: string, { workspace }: Paper): Picture | string {
  if (!file) return 'it is not a file of the project';
  if (!imageName.test(path.extname(file))) return 'it is not a kind of image that journals take';
  const format = path.extname(file).slice(1).toLowerCase();
  try {
    workspace.confine(file);
    return { stem, bytes: { [format]: workspace.bytes(file, 'table-bytes') }, sent: [format] };
  } catch (error) {
    if (!(error instanceof FiglintError)) throw error;
    return workspace.has(file) ? error.message.replace(/\.$/, '') : 'it does not exist';
  }
}

function imagesOf(float: Float): Float['images'] {
  return [...new Set([...float.images, ...float.subfigures.flatMap(imagesOf)])];
}

function ordinaryContents(figure: OrdinaryFigure, stem: string, paper: Paper, note: Note): Contents {
  const images = imagesOf(figure.float);
  const { formats, title } = paper.style.journal;
  const pictures = images.flatMap(({ file, target }, index) => {
    const picture = imageAt(file, stem + (images.length > 1 ? letterAt(index) : ''), paper);
    if (typeof picture === 'string') {
      note(`lacks ${target}: ${picture}.`);
      return [];
    }
    if (!formats.some((format) => format.startsWith(picture.sent[0]!))) {
      note(`has ${target} as it is, though the preset "${title}" lists only ${formats.join(', ')}.`);
    }
    return picture;
  });
  const pending = isPending(figure);
  if (images.length === 0 && !pending)
    note('has no image file, as when code draws it. Add its file by hand.');
  if (figure.float.caption === 'computed') note('has a caption that code writes. Add the caption by hand.');
  const absence = pending ? '[Figure pending]' : '[Figure not included]';
  return { pictures, absence: pictures.length === 0 ? absence : undefined, sourceData: new Map() };
}

/** The caption, followed by those of any subfigures. */
function wholeCaption(figure: Figure, { findClaim }: Paper): string {
  const own = captionOf(figure, findClaim);
  const parts = (figure.kind === 'ordinary' ? figure.float.subfigures : []).flatMap(({ caption }, index) =>
    typeof caption === 'object' && caption.text
      ? `(${letterAt(index)}) ${asSentence(withNumbers(caption, findClaim))}`
      : [],
  );
  return parts.length > 0 ? [asSentence(own), ...parts].join(' ') : own;
}

/** A figure under the number that the manuscript gives it. One with no number gives nothing. */
export function exhibitOf(figure: Figure, edition: Edition, note: Note): Exhibit | undefined {
  const { paper } = edition;
  const numbered = edition.numberOf(nodeOf(figure));
  if (!numbered || !figure.id) {
    const { file, line } = figure.place;
    note(`The figure at ${paper.workspace.name(file)}:${line} has no label, so no number, and is left out.`);
    return undefined;
  }
  const { number } = numbered;
  const title = numbered.title.replaceAll('\u00a0', ' ');
  const kind = figure.kind === 'ordinary' && figure.float.kind !== 'fig' ? figure.float.kind : 'figure';
  const stem = `${kind}-${number}`.replace(/[^\p{L}\d]+/gu, '-');
  const caption = wordsIn(edition, wholeCaption(figure, paper));
  const contents =
    figure.kind === 'directive'
      ? drawnContents(figure, stem, edition)
      : ordinaryContents(figure, stem, paper, (text) => note(`${title} ${text}`));
  const lead =
    figure.kind === 'directive'
      ? plainOf(wordsIn(edition, `${figure.caption.mark} ${figure.caption.lead}`).nodes)
      : (sentencesOf(plainOf(caption.nodes))[0]?.text ?? '');
  return { figure, id: figure.id, number, title, caption, lead, ...contents };
}
