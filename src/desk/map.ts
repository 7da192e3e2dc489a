import type { CheckResult, Verdict } from '../evidence/types.js';
import type { Paper, PaperClaim } from '../paper/types.js';
import { formatField } from '../prose/numbers.js';
import { plainText } from '../prose/sentence.js';

/** Each verdict is also written out, so that colour is never the only cue. */
const verdictStyles: Record<Verdict, string> = {
  supported: 'fill:#dff3ec,stroke:#00795a',
  contradicted: 'fill:#fce4d6,stroke:#b34700',
  inconclusive: 'fill:#fdf3d0,stroke:#8f6b00',
  untested: 'fill:#eeeeee,stroke:#666666',
  pending: 'fill:#ffffff,stroke:#666666,stroke-dasharray:4 3',
};

/** Lines of plain text as a quoted label. Mermaid reads `#35;` as a character, and gives these no other meaning. */
function label(...lines: (string | undefined)[]): string {
  const inert = (line: string): string =>
    line
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .replace(/["#$&<>`\\{}*:;]|%(?=%)/g, (mark) => `#${mark.charCodeAt(0)};`);
  return `"${lines.flatMap((line) => (line ? inert(line) : [])).join('<br>')}"`;
}

function checkLabel(check: CheckResult, { claim }: PaperClaim): string {
  const { name, spec, estimate, verdict } = check;
  const result = estimate ? formatField(check, 'result') : verdict;
  return label(
    `${name} in ${spec.data ?? claim.data ?? 'no table'}`,
    result,
    spec.expect && `expected ${spec.expect}`,
  );
}

/** The argument as a Mermaid flowchart: thesis, claims, evidence, figures. */
export function argumentMap(paper: Paper): string {
  const lines = ['flowchart LR'];
  paper.sections.forEach(({ title, thesis }, index) =>
    lines.push(`  t${index}([${label(title, thesis ? plainText(thesis.text) : '(no thesis)')}])`),
  );
  paper.figures.forEach((figure, index) => {
    const pending = figure.kind === 'directive' ? figure.placeholder?.title : undefined;
    if (figure.claims.length > 0) lines.push(`  f${index}[/${label(figure.id ?? 'figure', pending)}/]`);
  });
  paper.claims.forEach((claim, index) => {
    const { id, statement, verdict, section, checks, figures } = claim;
    const node = `c${index}`;
    lines.push(
      `  t${paper.sections.indexOf(section)} --> ${node}[${label(`${id} (${verdict})`, plainText(statement))}]:::${verdict}`,
    );
    checks.forEach((check, place) =>
      lines.push(`  ${node} --> ${node}e${place}[${checkLabel(check, claim)}]:::${check.verdict}`),
    );
    const last = checks.length > 0 ? `${node}e0` : node;
    for (const figure of figures) lines.push(`  ${last} --> f${paper.figures.indexOf(figure)}`);
    if (claim.claim.table) lines.push(`  ${last} --> ${node}t[/${label(claim.claim.table)}/]`);
  });
  for (const [verdict, style] of Object.entries(verdictStyles))
    lines.push(`  classDef ${verdict} ${style},color:#111111`);
  return `${lines.join('\n')}\n`;
}
