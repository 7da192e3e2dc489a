import { timestamp } from '../../../base/clock.js';
import { escapeMarkdown } from '../../../base/markdown.js';
import { methodRoles } from '../../../claims/types.js';
import type { PaperClaim } from '../../../paper/types.js';
import { verdictWarning } from '../../../prose/caption.js';
import { formatField } from '../../../prose/numbers.js';
import { quantityOf } from '../claims-table.js';
import type { Exhibit, Files, Submission } from '../types.js';
import { plainOf } from '../words.js';
import { bytesOf, json, snakeIds, type Manifest } from './manifest.js';

function sectionHint({ figure }: Exhibit): string {
  const role = figure.claims[0]?.claim.role;
  if (role === 'validation' || role === 'comparison') return role;
  return methodRoles.some((name) => name === role) ? 'methodology' : 'results';
}

/** Only a claim that its data support is held with confidence. */
const confidenceIn = ({ verdict }: PaperClaim): string => (verdict === 'supported' ? 'high' : 'low');

function writeInputs(submission: Submission, plots: Map<Exhibit, string>): object {
  const { paper, wordsOf } = submission;
  const evidence: object[] = [];
  function add(entry: object): string {
    const id = `ev-${evidence.length + 1}`;
    evidence.push({ id, ...entry });
    return id;
  }
  const shown = Array.from(plots, ([exhibit, ref]) => {
    const { lead: description, caption, figure } = exhibit;
    const entry = { ref, description, caption: plainOf(caption.nodes), section_hint: sectionHint(exhibit) };
    return { figure, id: add({ type: 'plot', ...entry }) };
  });
  const claims = paper.claims.map((claim, index) => {
    const metrics = claim.checks
      .filter(({ estimate }) => estimate)
      .map((check) => {
        const description = `${quantityOf(check, submission)}: ${formatField(check, 'result')}`;
        return add({ type: 'metric', ref: 'claims.csv', description });
      });
    return {
      id: `claim-${index + 1}`,
      text: `${verdictWarning([claim])} ${plainOf(wordsOf(claim.statement).nodes)}`.trim(),
      source: `${paper.workspace.name(claim.claim.place.file)}#${claim.id}`,
      confidence: confidenceIn(claim),
      evidence_ids: [
        ...shown.filter(({ figure }) => figure.claims.includes(claim)).map(({ id }) => id),
        ...metrics,
      ],
    };
  });
  const about = { source_dir: '.', mode: 'paper', audience: 'researcher', domain: 'general' };
  return { schema_version: '1.0.0', ...about, claims, evidence };
}

/** `plots/plot_manifest.json` and `write/write_inputs.json`. Their paths start from the submission's folder. */
export const magi: Manifest = {
  formats: ['png', 'pdf'],
  files(submission, env) {
    const files: Files = new Map();
    const listed = new Map<Exhibit, string>();
    const plots = [...snakeIds(submission.exhibits)].flatMap(([exhibit, id]) => {
      const { png, pdf } = bytesOf(exhibit);
      if (!png || !pdf) {
        submission.note(
          `${exhibit.title} is not in magi's manifest, which needs a PNG and a PDF of each plot.`,
        );
        return [];
      }
      const paths = { png: `plots/${id}.png`, pdf: `plots/${id}.pdf` };
      files.set(paths.png, png).set(paths.pdf, pdf);
      listed.set(exhibit, id);
      return {
        plot_id: id,
        files: paths,
        description: exhibit.lead,
        section_hint: sectionHint(exhibit),
        caption: plainOf(exhibit.caption.nodes),
        markdown_snippet: `![${escapeMarkdown(exhibit.lead)}](${paths.png})`,
        source_context: [...exhibit.sourceData.keys()].join(', ') || undefined,
        dpi: submission.paper.style.journal.dpi,
      };
    });
    const manifest = {
      schema_version: '1.1.0',
      generated_at: timestamp(env),
      total_plots: plots.length,
      plots,
    };
    return files
      .set('plots/plot_manifest.json', json(manifest))
      .set('write/write_inputs.json', json(writeInputs(submission, listed)));
  },
};
