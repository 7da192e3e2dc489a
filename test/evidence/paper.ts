import { runLint } from '../../src/engine/run.js';
import { folderWith } from '../support/folder.js';

export const claimsFile = 'planning/results_claims.md';

/** A claim's heading and its YAML block, whose first line is the fourth. */
export const claimText = (heading, yaml) => `## ${heading}\n\n\`\`\`yaml\n${yaml}\n\`\`\`\n\n`;

/** Lints a paper made of `files`. `found` gives the messages of the rules that it is asked for. */
export async function lint(files, options = {}) {
  const folder = folderWith(files);
  const outcome = await runLint('manuscript.qmd' in files ? 'manuscript.qmd' : '.', {
    cwd: folder,
    ...options,
  });
  const found = (...rules) => outcome.messages.filter(({ rule }) => rules.includes(rule));
  return { ...outcome, folder, found, claims: outcome.paper.claims };
}

/** Tests one check, given as YAML without its braces, on a CSV. `said` holds all but the advice on the map's shape. */
export async function tryCheck(csv, check, files = {}) {
  const { claims, messages, paper } = await lint({
    'figure_inputs/t.csv': csv,
    [claimsFile]: `**Thesis:** It holds.\n\n${claimText('C1: It is {{result}}', `data: t.csv\ncheck: {${check}}`)}`,
    ...files,
  });
  const said = messages
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, message }) => `${rule}: ${message}`);
  return { claim: claims[0], ...claims[0].checks[0], said, paper };
}
