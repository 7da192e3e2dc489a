import path from 'node:path';
import { FiglintError } from '../../base/errors.js';
import { isFile } from '../../base/files.js';
import { escapeMarkdown } from '../../base/markdown.js';
import { runBuild, runLint, type BuildOptions, type Outcome } from '../../engine/run.js';
import type { Manuscript } from '../../manuscript/types.js';
import { editionOf } from '../../output/edition.js';
import { optionOf, textOf, valueAt } from '../../output/metadata.js';
import type { Paper } from '../../paper/types.js';
import type { Format } from '../../style/types.js';
import { claimsCsv } from './claims-table.js';
import { exhibitOf } from './exhibits.js';
import { texFiles } from './figures-tex.js';
import { writeSubmission } from './folder.js';
import { draftWarning, gallery } from './gallery.js';
import { magi } from './manifests/magi.js';
import { paperbanana } from './manifests/paperbanana.js';
import { paperorchestra } from './manifests/paperorchestra.js';
import { figuresAsked, obstaclesIn, type Obstacle } from './obstacles.js';
import { sourceDataFiles } from './source-data.js';
import { picturePath, type Files, type Submission } from './types.js';
import { plainOf, wordsIn } from './words.js';

const manifests = { magi, paperorchestra, paperbanana };

export interface ExportOptions extends BuildOptions {
  out: string;
  /** Exports in spite of errors, stubs and pending figures. */
  draft?: boolean;
  as?: keyof typeof manifests;
}

export interface Exported {
  obstacles: Obstacle[];
  /** Missing where the obstacles stopped the export. */
  written?: { folder: string; files: string[]; figures: number; claims: number; notes: string[] };
}

/** The documents that have figures, or else the first. A README or an earlier export's captions do not count. */
function manuscriptsOf({ project, figures }: Paper): Manuscript[] {
  const illustrated = project.asked.filter((each) => figures.some(({ document }) => document === each));
  return illustrated.length > 0 ? illustrated : project.asked.slice(0, 1);
}

function checkOneManuscript(paper: Paper): void {
  const { project, workspace } = paper;
  const [first, second] = manuscriptsOf(paper);
  if (!first)
    throw new FiglintError('There is no manuscript here to take the figures and their numbers from.');
  if (second && project.kind !== 'book') {
    throw new FiglintError(
      `There are several documents here, and each numbers its own figures. Name one, such as ${workspace.name(first.source.path)}.`,
    );
  }
}

/** The journal's formats, SVG for the gallery, and PDF where the journal takes nothing that LaTeX reads. */
function formatsFor({ style: { journal } }: Paper, more: Format[]): Format[] {
  const forTex = journal.formats.some((format) => format === 'pdf' || format === 'png')
    ? []
    : ['pdf' as const];
  return [...new Set<Format>([...journal.formats, 'svg', ...forTex, ...more])];
}

function submissionOf(outcome: Outcome, draft: boolean, note: Submission['note']): Submission {
  const { paper } = outcome;
  const { project } = paper;
  const editions = new Map(project.asked.map((document) => [document, editionOf(outcome, document)]));
  const first = manuscriptsOf(paper)[0]!;
  const wordsOf: Submission['wordsOf'] = (markdown) => wordsIn(editions.get(first)!, markdown);
  const title = textOf(
    valueAt(project.config?.value, ['book', 'title']) ?? optionOf(project, first, 'title'),
  );
  return {
    ...{ paper, draft, note, wordsOf },
    title: title ? plainOf(wordsOf(title).nodes) : path.parse(first.source.path).name,
    exhibits: figuresAsked(paper).flatMap(
      (figure) => exhibitOf(figure, editions.get(figure.document)!, note) ?? [],
    ),
  };
}

function captionsMarkdown({ title, draft, exhibits }: Submission): string {
  const blocks = [
    `# ${escapeMarkdown(title)}`,
    ...(draft ? [`**${draftWarning}**`] : []),
    ...exhibits.map(({ title: name, caption }) => `**${escapeMarkdown(name)}.** ${caption.markdown}`.trim()),
  ];
  return `${blocks.join('\n\n')}\n`;
}

async function filesOf(submission: Submission): Promise<Files> {
  const files: Files = new Map();
  for (const { pictures } of submission.exhibits) {
    for (const picture of pictures) {
      for (const format of picture.sent) files.set(picturePath(picture, format), picture.bytes[format]!);
    }
  }
  return new Map([...files, ...sourceDataFiles(submission), ...texFiles(submission)])
    .set('captions.md', captionsMarkdown(submission))
    .set('claims.csv', claimsCsv(submission))
    .set('index.html', await gallery(submission));
}

/** Builds a paper and writes its submission. What the lint alone can refuse starts no browser. */
export async function exportPaper(target: string, options: ExportOptions): Promise<Exported> {
  const folder = path.resolve(options.cwd ?? '', options.out);
  if (isFile(folder)) throw new FiglintError(`${options.out} is a file. Give \`--out\` a folder.`);
  const manifest = options.as && manifests[options.as];

  const linted = await runLint(target, options);
  checkOneManuscript(linted.paper);
  const early = obstaclesIn(linted);
  if (early.length > 0 && !options.draft) return { obstacles: early };

  const built = await runBuild(target, {
    ...options,
    formats: formatsFor(linted.paper, manifest?.formats ?? []),
  });
  const obstacles = obstaclesIn(built);
  if (obstacles.length > 0 && !options.draft) return { obstacles };

  const notes: string[] = [];
  const submission = submissionOf(built, obstacles.length > 0, (text) => notes.push(text));
  const files = new Map([
    ...(await filesOf(submission)),
    ...(manifest?.files(submission, options.env ?? process.env) ?? []),
  ]);
  for (const name of writeSubmission(folder, files).kept) {
    notes.push(`${name} belongs to an earlier export. It was changed since, so it stays.`);
  }
  const counts = { figures: submission.exhibits.length, claims: built.paper.claims.length };
  return { obstacles, written: { folder, files: [...files.keys()], ...counts, notes } };
}
