import { stringify } from 'yaml';
import { fieldUses } from '../../claims/fields.js';
import { asSentence } from '../../prose/sentence.js';

import { namer, slugOf } from './names.js';
import type { Plan, PlanClaim, PlanFigure } from './plan.js';

export const openMark = '[No claim yet]';

/** The plan's Markdown, with nothing in it that figlint or Quarto would take for a number, a label or a comment. Its maths goes between dollar signs. */
function inert(markdown: string): string {
  const text = fieldUses(markdown).reduceRight(
    (all, { from }) => `${all.slice(0, from + 1)} ${all.slice(from + 1)}`,
    markdown,
  );
  return text
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/\\\(\s*(.+?)\s*\\\)|\\\[\s(.+?)\s\\\]/g, '$$$1$2$$')
    .split(/(`[^`]*`|\$[^\s$](?:[^$]*[^\s$])?\$)/)
    .map((piece, index) =>
      index % 2 ? piece : piece.replace(/(?<!\\)(?:<(?=!--)|\{(?=[#.<-]|claim)|(?<=\s)#+$)/g, '\\$&'),
    )
    .join('');
}

/** In the manuscript, a reference to a figure of the source would lead nowhere. */
const forManuscript = (markdown: string): string =>
  inert(markdown)
    .replace(/(?<![\\\w])@(?=\w)/g, '\\@')
    .replace(/^[#>:+-]|(?<=^\d+)[.)](?=\s)/, '\\$&');

function yamlBlock(keys: object): string {
  return `\`\`\`yaml\n${stringify(keys, { lineWidth: 0 })}\`\`\``;
}

const specOf = ({ spec, aspect, columns }: PlanFigure): object => ({
  spec: spec && inert(spec),
  aspect,
  columns,
});
const isEmpty = (keys: object): boolean => Object.values(keys).every((value) => value === undefined);

/** The figure whose spec stands in the claim map. Any other has its spec in its directive. */
function ownFigure(claim: PlanClaim, { figures }: Plan): PlanFigure | undefined {
  return figures.find(({ claims, image }) => !image && claims.length === 1 && claims[0] === claim);
}

function claimEntry(claim: PlanClaim, plan: Plan): string[] {
  const own = ownFigure(claim, plan);
  const spec = own && !isEmpty(specOf(own)) ? specOf(own) : undefined;
  const keys = { data: claim.data, figure: claim.tableOnly ? 'none' : spec };
  const statement = `${claim.open ? openMark : ''} ${inert(claim.statement)}`.trim();
  const notes = claim.notes.map(([label, text]) => `- **${inert(label)}:** ${inert(text)}`);
  // An id with no digit opens a claim only over a block.
  const block = isEmpty(keys) ? !/\d/.test(claim.id) && yamlBlock({ figure: {} }) : yamlBlock(keys);
  return [`## ${claim.id}: ${statement}`, notes.join('\n'), block || ''];
}

export function claimMap(plan: Plan, origin: string): string {
  const anti = plan.antiClaims.map((text) => `- ${inert(text)}`).join('\n');
  const advice = plan.claims.some(({ open }) => open)
    ? ` Reword each "${openMark}" as a finding, or remove it.`
    : '';
  const blocks = [
    '# Results',
    `<!-- Imported from ${origin.replaceAll('--', '-')}. Give each claim its \`data\` and a \`check\`.${advice} -->`,
    plan.thesis ? `**Thesis:** ${inert(plan.thesis)}` : '',
    ...plan.claims.flatMap((claim) => claimEntry(claim, plan)),
    ...(anti
      ? ['## Anti-claims', 'The plan means to rule these out. They are not claims, and are not tested.', anti]
      : []),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function figureBlock(figure: PlanFigure, id: string, plan: Plan): string {
  const { claims, image, caption, spec } = figure;
  const ids = claims.map((claim) => claim.id).join(',');
  const words = forManuscript(caption ?? spec ?? '');
  if (image)
    return `::: {#${id}${ids && ` claim="${ids}"`}}\n![](figures/${image})\n\n${words}\n:::`.replace(
      '\n\n\n',
      '\n',
    );
  if (!ids) {
    const aim = caption && spec ? ` ${forManuscript(asSentence(spec))}` : '';
    return `::: {#${id}}\n\\[Figure pending\\]${aim}\n\n${words || 'To be captioned.'}\n:::`;
  }
  const keys = ownFigure(claims[0]!, plan) === figure ? {} : specOf(figure);
  const body = [isEmpty(keys) ? '' : yamlBlock(keys), forManuscript(caption ?? '')];
  const label = id === defaultLabel(figure) ? '' : `,id=${id}`;
  return [`:::figure<claim=${ids}${label}>`, body.filter(Boolean).join('\n\n'), ':::']
    .filter(Boolean)
    .join('\n');
}

function defaultLabel({ claims }: PlanFigure): string {
  return `fig-${claims.map(({ id }) => id.toLowerCase()).join('-') || 'planned'}`;
}

/** The plan's figures, and a directive for each claim that has neither a figure nor a table. */
function figuresOf({ claims, figures }: Plan): PlanFigure[] {
  const bare = claims.filter(
    (claim) => !claim.tableOnly && !figures.some((figure) => figure.claims.includes(claim)),
  );
  const rank = ({ claims: [first] }: PlanFigure): number => (first ? claims.indexOf(first) : claims.length);
  return [...figures, ...bare.map((claim) => ({ claims: [claim] }))].sort((a, b) => rank(a) - rank(b));
}

const untied = `<!-- The plan ties the figures below to no claim. To draw one, put a directive in its place. -->`;

export function manuscript(plan: Plan): string {
  const free = namer();
  const figures = figuresOf(plan);
  const blocks = figures.flatMap((figure, index) => {
    const name = slugOf(figure.name ?? '').replace(/^fig(?:ure)?(?:-|$|(?=\d))/, '');
    const block = figureBlock(figure, free(name ? `fig-${name}` : defaultLabel(figure)), plan);
    return figure.claims.length === 0 && figures[index - 1]?.claims.length !== 0 ? [untied, block] : block;
  });
  const front = stringify(
    { title: plan.title && forManuscript(plan.title), filters: ['figlint'] },
    { lineWidth: 0 },
  );
  return `---\n${front}---\n\n${['# Results', ...blocks].join('\n\n')}\n`;
}

export function importNotes({ omissions }: Plan, origin: string): string {
  const items = omissions.map(({ line, text }) => `- ${line ? `Line ${line}: ` : ''}${text}`);
  return `# Not carried over from ${origin}\n\n${items.join('\n')}\n`;
}

/** Makes each id one that a claim map takes, and no two alike. */
export function settleIds({ claims }: Plan): void {
  const free = namer();
  for (const claim of claims) {
    const given = claim.id;
    const words = given.slice(0, 60).match(/[A-Za-z\d]+(?:_[A-Za-z\d]+)*/g) ?? [];
    const valid = words.join('-').replace(/^(?![A-Za-z])/, 'C');
    claim.id = free(valid);
    if (claim.id !== given) claim.notes.unshift(['Id in the source', given]);
  }
}
