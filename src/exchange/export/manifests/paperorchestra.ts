import { FiglintError } from '../../../base/errors.js';
import { escapeMarkdown } from '../../../base/markdown.js';
import type { PaperClaim } from '../../../paper/types.js';
import { verdictWarning } from '../../../prose/caption.js';
import { formatField } from '../../../prose/numbers.js';
import { quantityOf } from '../claims-table.js';
import type { Exhibit, Files, Submission } from '../types.js';
import { plainOf } from '../words.js';
import { bytesOf, isDiagram, json, snakeIds, type Manifest } from './manifest.js';

const ratios = ['1:1', '1:4', '2:3', '3:2', '3:4', '4:1', '4:3', '4:5', '5:4', '9:16', '16:9', '21:9'];

/** The nearest of the shapes that the schema allows. */
function aspectOf({ size }: Exhibit): string {
  const shape = size ? size.widthMm / size.heightMm : 4 / 3;
  function distance(ratio: string): number {
    const [width, height] = ratio.split(':').map(Number) as [number, number];
    return Math.abs(Math.log((shape * height) / width));
  }
  return ratios.reduce((best, ratio) => (distance(ratio) < distance(best) ? ratio : best));
}

/** The schema demands a plan for the introduction and related work, of which a claim map says nothing. */
function literaturePlan(): object {
  const open = '[To be written]';
  const subsection = {
    ...{ subsection_title: open, methodology_cluster: open, sota_investigation_mission: open },
    ...{ limitation_hypothesis: open, limitation_search_queries: [open], bridge_to_our_method: open },
  };
  return {
    introduction_strategy: {
      hook_hypothesis: open,
      problem_gap_hypothesis: open,
      search_directions: [open, open, open],
    },
    related_work_strategy: { overview: open, subsections: [subsection, subsection] },
  };
}

function statementOf(claim: PaperClaim, { wordsOf }: Submission): string {
  return `${verdictWarning([claim])} ${plainOf(wordsOf(claim.statement).nodes)}`.trim() || claim.id;
}

const resultsOf = ({ checks }: PaperClaim): PaperClaim['checks'] => checks.filter(({ estimate }) => estimate);

function sectionPlan(submission: Submission): object[] {
  const { sections, claims } = submission.paper;
  if (sections.length === 0) return [{ section_title: 'Results', subsections: [] }];
  return sections.map((section) => ({
    section_title: section.title,
    subsections: claims
      .filter((claim) => claim.section === section)
      .map((claim) => ({
        subsection_title: claim.id,
        content_bullets: [
          statementOf(claim, submission),
          ...resultsOf(claim).map(
            (check) => `${quantityOf(check, submission)}: ${formatField(check, 'result')}`,
          ),
        ],
        citation_hints: [],
      })),
  }));
}

/** The numbers that the pipeline's writer may quote. */
function experimentalLog(submission: Submission): string {
  const { claims } = submission.paper;
  const rows = claims.flatMap((claim) =>
    resultsOf(claim).map((check) => {
      const numbers = (['value', 'interval', 'n'] as const).map((field) => formatField(check, field));
      const cells = [claim.id, quantityOf(check, submission), ...numbers, check.verdict];
      return `| ${cells.map(escapeMarkdown).join(' | ')} |`;
    }),
  );
  return [
    '# Experimental Log\n\n## 1. Experimental Setup\n\n[To be written]\n\n## 2. Raw Numeric Data\n',
    '| Claim | Quantity | Estimate | Interval | n | Verdict |\n| --- | --- | --- | --- | --- | --- |',
    ...rows,
    '\n## 3. Qualitative Observations\n',
    ...claims.map((claim) => `* ${claim.id}: ${escapeMarkdown(statementOf(claim, submission))}`),
    '',
  ].join('\n');
}

/** A workspace as PaperOrchestra lays it out after its plotting step. */
export const paperorchestra: Manifest = {
  formats: ['png'],
  files(submission) {
    const ids = [...snakeIds(submission.exhibits)];
    if (ids.length === 0) {
      throw new FiglintError("PaperOrchestra's outline needs at least one figure, and this paper has none.");
    }
    const files: Files = new Map();
    const captions: Record<string, string> = {};
    const plan = ids.map(([exhibit, id]) => {
      const { png } = bytesOf(exhibit);
      if (png) files.set(`figures/${id}.png`, png);
      captions[id] = plainOf(exhibit.caption.nodes);
      return {
        figure_id: id,
        title: exhibit.lead || exhibit.title,
        plot_type: isDiagram(exhibit) ? 'diagram' : 'plot',
        data_source: 'experimental_log.md',
        objective: captions[id] || exhibit.title,
        aspect_ratio: aspectOf(exhibit),
      };
    });
    submission.note(
      'The outline plans no introduction or related work: those fields read "[To be written]".',
    );
    const outline = {
      plotting_plan: plan,
      intro_related_work_plan: literaturePlan(),
      section_plan: sectionPlan(submission),
    };
    return files
      .set('outline.json', json(outline))
      .set('figures/captions.json', json(captions))
      .set('inputs/experimental_log.md', experimentalLog(submission));
  },
};
