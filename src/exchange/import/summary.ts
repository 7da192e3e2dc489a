import path from 'node:path';
import { isInside, relativePath } from '../../base/files.js';
import { countOf, listOf } from '../../base/words.js';
import type { Omission, Plan } from './plan.js';
import { notesFile, type Imported } from './run.js';
import { openMark } from './write.js';

function findings({ claims, antiClaims, figures, files, thesis }: Plan): string {
  const stated = claims.filter(({ open }) => !open).length;
  const tables = [...files.keys()].filter((name) => name.startsWith('figure_inputs/')).length;
  const others = [
    thesis && 'a thesis',
    antiClaims.length > 0 && countOf(antiClaims.length, 'anti-claim'),
    figures.length > 0 && countOf(figures.length, 'figure'),
    tables > 0 && countOf(tables, 'table'),
  ].filter((part) => typeof part === 'string');
  if (stated > 0) return `It holds ${listOf([countOf(stated, 'claim'), ...others])}.`;
  return `It holds no claims${others.length > 0 ? `, but has ${listOf(others)}` : ''}.`;
}

function itemOf({ line, text }: Omission): string {
  const words = text.replace(/\*\*|\\(?=\W)/g, '');
  return `  - ${line ? `line ${line}: ` : ''}${words.length > 160 ? `${words.slice(0, 159)}…` : words}`;
}

/** What was found, what was written and what was left behind, as lines for the terminal. */
export function summaryOf(given: string, { plan, folder, written }: Imported, cwd: string): string[] {
  const shown = (name: string): string => relativePath(cwd, path.join(folder, name)) || '.';
  const lines = [`${given} is ${plan.kind}. ${findings(plan)}`];
  const open = plan.claims.filter((claim) => claim.open).map(({ id }) => id);
  if (open.length > 0) {
    const which = open.length > 6 ? countOf(open.length, 'entry', 'entries') : listOf(open);
    lines.push(
      `The source states no finding for ${which}. The claim map marks ${open.length > 1 ? 'each' : 'it'} "${openMark}".`,
    );
  }
  if (written.length === 0) lines.push('Nothing was written.');
  else lines.push('', 'Wrote:', ...written.map((name) => `  ${shown(name)}`));

  const major = plan.omissions.filter(({ minor }) => !minor);
  const minor = plan.omissions.length - major.length;
  if (major.length > 0 || (minor > 0 && written.length > 0))
    lines.push('', 'Not carried over:', ...major.map(itemOf));
  if (written.length === 0) return lines;
  if (minor > 0)
    lines.push(
      `  - ${countOf(minor, `${major.length > 0 ? 'other ' : ''}part`)} of the source, listed in ${shown(notesFile)}`,
    );
  const beside = isInside(folder, path.resolve(cwd, given)) ? given : shown('');
  const target = plan.isManuscript ? beside : shown('manuscript.qmd');
  const tie = plan.isManuscript ? 'tie each figure to its claim as the claim map shows, ' : '';
  const first =
    plan.claims.length > open.length ? 'give each claim its data and a check' : 'state the claims';
  return [...lines, '', `No claim is tested yet. Next, ${tie}${first}, and run \`figlint ${target}\`.`];
}
