import { git } from '../base/git.js';
import type { Paper, PaperClaim } from '../paper/types.js';
import { plainText } from '../prose/sentence.js';
import { tablesOf } from './subject.js';

/** The commits whose `Claim:` trailer names a claim, newest first, one line each. */
export function commitsOf({ folder }: Paper, { id, claim }: PaperClaim): string[] {
  const names = new Set([id, ...claim.aliases].map((name) => name.toLowerCase()));
  const format = '%h %as %s%x1f%(trailers:key=Claim,valueonly,unfold)';
  const log = git(folder, ['log', '-z', '--regexp-ignore-case', '--grep=^Claim *:', `--format=${format}`]);
  return (log?.toString() ?? '').split('\0').flatMap((entry) => {
    const [line = '', trailers = ''] = entry.split('\x1f');
    return trailers.split(/[\s,;]+/).some((name) => names.has(name.toLowerCase())) ? [line] : [];
  });
}

const oneLine = (markdown: string): string => plainText(markdown).replace(/\s+/g, ' ').trim();

/** A commit message whose trailers tie it to claims, so that `commitsOf` finds it. */
export function commitMessage(paper: Paper, claims: PaperClaim[]): string {
  const trailers = [
    ...claims.map(({ id }) => `Claim: ${id}`),
    ...claims.flatMap(({ section: { thesis } }) => (thesis ? `Thesis: ${oneLine(thesis.text)}` : [])),
    ...claims
      .flatMap(tablesOf)
      .map(({ path, hash }) => `Data: ${paper.workspace.name(path)} (sha256 ${hash.slice(0, 12)})`),
    `Journal: ${paper.style.journal.name}`,
  ];
  const subject = claims.map(({ id, statement }) => `${id}: ${oneLine(statement)}`).join('; ');
  return `${subject}\n\n${[...new Set(trailers)].join('\n')}\n`;
}
