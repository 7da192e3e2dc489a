import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { relativePath } from '../base/files.js';
import type { Place } from '../base/problem.js';
import { countOf, listOf } from '../base/words.js';
import type { CheckResult } from '../evidence/types.js';
import type { PaperOptions } from '../paper/load.js';
import type { Figure, Paper, PaperClaim } from '../paper/types.js';
import { formatField } from '../prose/numbers.js';
import { plainText } from '../prose/sentence.js';
import type { Provenance as Stamp } from '../render/provenance.js';
import { printable, wrapLines } from '../report/paint.js';
import { readAloud } from '../report/reading.js';
import { changedSources } from '../tables/freshness.js';
import { readProvenance } from '../tables/provenance.js';
import type { Table } from '../tables/types.js';
import { builtFiles } from './built.js';
import { commitsOf } from './history.js';
import { findSubject, tablesOf, type Subject } from './subject.js';

/** One link of the chain: its name, and what there is to say of it. */
type Link = [name: string, ...lines: (string | false | undefined)[]];

const short = (hash: string): string => hash.slice(0, 12);

function checkLink(check: CheckResult): Link {
  const { name, spec, estimate, verdict, expected = spec.expect, failure } = check;
  const keys = Object.entries(spec).filter(([key]) => !['name', 'estimate', 'expect', 'data'].includes(key));
  const given = keys.map(
    ([key, value]) => `${key}: ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  const n = estimate?.n === undefined ? '' : `, n = ${estimate.n.toLocaleString('en-US')}`;
  return [
    'Check',
    `${name === spec.estimate ? name : `${name}: ${spec.estimate}`}${given.length > 0 ? ` (${given.join(', ')})` : ''}`,
    estimate && `${formatField(check, 'result')}${n}${estimate.method ? `, ${estimate.method}` : ''}`,
    failure,
    expected ? `expected ${expected}: ${verdict}` : verdict,
  ];
}

function provenanceLink({ workspace }: Paper, table: Table): Link {
  try {
    const provenance = readProvenance(workspace, { file: table.path });
    if (!provenance) return ['Provenance', 'none recorded; `figlint prepare` records it'];
    const { file, generated, commit, inputs, script } = provenance;
    const named = (record: { path: string; sha256?: string }): string =>
      record.sha256 ? workspace.name(path.resolve(path.dirname(file), record.path)) : record.path;
    return [
      'Provenance',
      [workspace.name(file), generated, commit && `commit ${commit.slice(0, 7)}`].filter(Boolean).join(', '),
      inputs.length > 0 && `from ${listOf(inputs.map(named))}`,
      script && `by ${named(script)}`,
      ...changedSources(workspace, provenance).map(
        ({ record, gone }) => `${named(record)} ${gone ? 'is gone' : 'has changed since'}`,
      ),
    ];
  } catch (error) {
    if (error instanceof FiglintError) return ['Provenance', error.message];
    throw error;
  }
}

function chainOf({ paper, claims, figure: only }: Subject, options: PaperOptions): Link[][] {
  if (!paper) return [];
  const { cwd = process.cwd(), env = process.env } = options;
  const at = ({ file, line }: Place): string => `${relativePath(cwd, file)}:${line}`;
  const built = builtFiles(paper, env);

  const figureLinks = (figure: Figure): Link[] => {
    const title = `${figure.id ?? 'with no label'} (${at(figure.place)})`;
    if (figure.kind === 'ordinary') {
      const { caption } = figure.float;
      const words = caption === 'computed' ? 'made by code' : caption && readAloud(caption, paper);
      return [
        ['Figure', title],
        ['Caption', words ?? 'none'],
      ];
    }
    const { files, current } = built(figure);
    const names = files.map((file) => relativePath(cwd, file)).join(', ');
    const state = files.length === 0 ? 'not drawn yet' : `${names}${current ? '' : ' (out of date)'}`;
    return [
      ['Figure', title, figure.placeholder?.title ?? state],
      ['Caption', plainText(figure.caption.markdown)],
    ];
  };

  return claims.map((claim: PaperClaim) => {
    const { thesis } = claim.section;
    const tables = tablesOf(claim);
    const figures = only ? [only] : claim.figures;
    const commits = commitsOf(paper, claim);
    const orNone = (links: Link[], ...none: Link): Link[] => (links.length > 0 ? links : [none]);
    return [
      ['Thesis', thesis ? `${plainText(thesis.text)} (${at(thesis.place)})` : 'none'],
      ['Claim', `${claim.id}: ${plainText(claim.statement)} (${at(claim.claim.place)})`, claim.verdict],
      ...orNone(claim.checks.map(checkLink), 'Check', 'none'),
      ...orNone(
        tables.flatMap((table): Link[] => [
          [
            'Table',
            `${relativePath(cwd, table.path)}, ${countOf(table.rowCount, 'row')}, sha256 ${short(table.hash)}`,
          ],
          provenanceLink(paper, table),
        ]),
        'Table',
        claim.claim.data ? `${claim.claim.data}, not read` : 'none',
      ),
      ...orNone(
        figures.flatMap(figureLinks),
        'Figure',
        claim.claim.table ? `none; see @${claim.claim.table}` : 'none',
      ),
      ...orNone(
        claim.paragraphs.map((paragraph): Link => [
          'Paragraph',
          at(paragraph.place),
          readAloud(paragraph, paper),
        ]),
        'Paragraph',
        claim.stubbed ? 'only a stub' : 'none argues it',
      ),
      ['Commits', ...(commits.length > 0 ? commits : [`none has the trailer "Claim: ${claim.id}"`])],
    ];
  });
}

function imageLinks(image: Stamp, { paper, claims }: Subject): Link[] {
  const now = new Map(
    claims.flatMap(tablesOf).map(({ path: file, hash }) => [paper!.workspace.name(file), hash]),
  );
  const since = (file: string, hash: string): string => {
    if (!paper) return '';
    if (!now.has(file)) return ': its claim no longer reads this';
    return now.get(file) === hash ? ': unchanged since' : ': CHANGED since this image was drawn';
  };
  const lost = image.claims.filter((id) => !paper?.findClaim(id));
  return [
    [
      'Image',
      `${image.figure} of ${image.document}, for ${listOf(image.claims)}`,
      `drawn ${image.created} by figlint ${image.figlint}${image.commit ? `, at commit ${image.commit.slice(0, 7)}` : ''}`,
      ...image.data.map(({ file, sha256 }) => `from ${file}, sha256 ${short(sha256)}${since(file, sha256)}`),
      !paper && `${image.document} is not here. Run this in the paper's folder for the rest of the chain.`,
      paper && lost.length > 0 && `The paper no longer has ${listOf(lost)}.`,
    ],
  ];
}

function linkText([name, ...lines]: Link): string {
  return lines
    .flatMap((line) => (line ? wrapLines(printable(line), 88) : []))
    .map((line, index) => `${(index === 0 ? name : '').padEnd(12)}${line}\n`)
    .join('');
}

/** The chain from the thesis to the paragraphs, for a claim, a figure's id or an image that figlint wrote. */
export async function explainWhy(target: string, name: string, options: PaperOptions): Promise<string> {
  const subject = await findSubject(target, name, options);
  const chains = [
    ...(subject.image ? [imageLinks(subject.image, subject)] : []),
    ...chainOf(subject, options),
  ];
  return chains.map((links) => links.map(linkText).join('')).join('\n');
}
