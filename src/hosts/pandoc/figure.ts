import fs from 'node:fs';
import path from 'node:path';
import { isInside, writeAtomic } from '../../base/files.js';
import { escapeMarkdown } from '../../base/markdown.js';
import type { Outcome } from '../../engine/run.js';
import { attributesOf } from '../../manuscript/nodes.js';
import { linkTo, pictureOf, placeholderOf } from '../../output/edition.js';
import { fillNumbers } from '../../output/live-numbers.js';
import type { ClaimFigure } from '../../paper/types.js';
import { asSentence } from '../../prose/sentence.js';
import { outputFolderName } from '../../render/store/folder.js';
import type { Request } from './request.js';

/** All that the filter needs to put a figure in place. Texts are Markdown, but for `alt` and a placeholder's title. */
export interface FigureReply {
  id: string;
  classes: string[];
  attributes: [string, string][];
  image?: { src: string; file: string; widthMm: number };
  placeholder?: { title: string; text: string };
  alt: string;
  /** `fullStop` ends the author's own first sentence. */
  caption: { markdown: string; mark: string; body: string; fullStop: string };
  stubs: string[];
  /** Which blocks of the div's body were used up. */
  hasSpec: boolean;
  hasCaption: boolean;
}

/** Quarto finds, copies and embeds only what lies in its project, and a lone file's project is its folder. */
function quartoSource(file: string, { project, inputs }: Request, cwd: string): string {
  const root = path.resolve(cwd, project ?? path.dirname(inputs[0]!));
  let inside = file;
  if (!isInside(root, file)) {
    inside = path.join(root, outputFolderName, path.basename(file));
    writeAtomic(inside, fs.readFileSync(file));
  }
  return `${project ? '/' : ''}${linkTo(inside, path.join(root, '_'))}`;
}

export function figureReply(
  figure: ClaimFigure,
  outcome: Outcome,
  request: Request,
  cwd: string,
): FigureReply {
  const { directive, caption } = figure;
  const filled = (markdown: string): string => fillNumbers(markdown, outcome.paper, escapeMarkdown);
  const picture = pictureOf(outcome, figure, [request.format]);
  const sourceOf = (file: string): string =>
    request.host === 'quarto'
      ? quartoSource(file, request, cwd)
      : linkTo(file, path.resolve(cwd, request.output ?? '-'));
  const own = directive.caption?.markdown.trim() ?? '';
  return {
    id: figure.id,
    classes: (attributesOf(directive.node).class ?? '')
      .split(' ')
      .filter((name) => name && name !== 'figure'),
    attributes: Object.entries(directive.attributes).filter(([key]) =>
      /^(fig-(?!alt)|data-|style$)/.test(key),
    ),
    ...(picture
      ? { image: { ...picture, src: sourceOf(picture.file) } }
      : { placeholder: placeholderOf(outcome, figure) }),
    alt: figure.alt,
    caption: {
      markdown: filled(caption.markdown),
      mark: caption.mark,
      body: filled(caption.body),
      fullStop: asSentence(own).endsWith('.') && !own.endsWith('.') ? '.' : '',
    },
    stubs: figure.stubs.map(({ markdown }) => filled(markdown)),
    hasSpec: directive.yaml !== undefined,
    hasCaption: directive.caption !== undefined,
  };
}
