import { readFileSync } from 'node:fs';
import { claimsFile, claimText, lint } from '../../evidence/paper.js';

// A file of sentences has a heading for each study, `# estimate | measure | unit | groups | spread | n | claim`.
// Each line under it is a statement (S), a caption (C) or a paragraph (P), with a stale number in ⟦ ⟧.

/** Evenly spaced values with a mean of 0 and a standard deviation of 1. */
const scores = (n) =>
  Array.from({ length: n }, (_, index) => (index - (n - 1) / 2) / Math.sqrt((n * (n + 1)) / 12));

/** Rows of x and y whose slope or correlation is exactly `value`. */
function fitted(estimate, value, spread, n) {
  const xs = scores(n);
  const bends = xs.map((x) => x * x - (n - 1) / n);
  const size = Math.hypot(...bends) / Math.sqrt(n - 1);
  const noise = estimate === 'slope' ? spread : Math.sqrt(1 - value ** 2);
  return xs.map((x, index) => {
    const run = estimate === 'slope' ? x * 3 : x;
    return [run + 7, 20 + value * run + (noise * bends[index]) / size];
  });
}

function studyOf(heading) {
  const [estimate, label, unit, listed, spread, n] = heading.split('|').map((part) => part.trim());
  const groups = listed.split(', ').map((group) => group.split(' '));
  const names = groups.map(([name]) => name);
  const columns = [{ name: 'y', label, ...(unit && { unit }) }];
  if (estimate === 'proportion') {
    const rows = groups.flatMap(([name, count]) => Array(Number(count)).fill(['all', name]));
    return { columns, rows, check: { estimate, of: 'y', is: names[0] } };
  }
  if (estimate === 'slope' || estimate === 'correlation') {
    const [name, per, value] = groups[0];
    return {
      columns: [...columns, { name: 'x', label: name, unit: per }],
      rows: fitted(estimate, Number(value), Number(spread), Number(n)),
      check: { estimate, of: 'y', against: 'x' },
    };
  }
  const rows = groups.flatMap(([name, mean]) =>
    scores(Number(n)).map((score) => [name, Number(mean) + score * Number(spread)]),
  );
  return { columns, rows, check: { estimate, of: 'y', ...(names[1] && { by: 'x', groups: names }) } };
}

/** Each sentence of a file, with its study, and its stale number if it has one. */
export function sentencesIn(name) {
  const text = readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
  return text
    .split(/^# /m)
    .slice(1)
    .flatMap((section) => {
      const [heading, ...lines] = section.trim().split('\n');
      const study = { ...studyOf(heading), claim: heading.split('|')[6]?.trim() };
      return lines.map((line) => ({
        study,
        kind: line[0],
        text: line.slice(2).replace(/[⟦⟧]/g, ''),
        stale: /⟦(.*)⟧/.exec(line)?.[1],
      }));
    });
}

/** The messages of `stale-number` on a paper that holds one sentence. */
export async function warningsOn({ study, kind, text }) {
  const statement = kind === 'S' ? text : (study.claim ?? `${study.columns[0].label} is as we expected`);
  const { found } = await lint({
    'figure_inputs/t.csv': ['x,y', ...study.rows].join('\n'),
    'figure_inputs/t.schema.yml': JSON.stringify({ columns: study.columns }),
    [claimsFile]: claimText(`C1: ${statement}`, `data: t.csv\ncheck: ${JSON.stringify(study.check)}`),
    'manuscript.qmd':
      (kind === 'P' ? `${text.replace(/\.$/, '')} (@fig-c1).\n\n` : '') +
      `:::figure<claim=C1>\n${kind === 'C' ? `${text}\n` : ''}:::\n`,
  });
  return found('stale-number').map(({ message }) => message);
}

/** Whether the rule warned of a sentence's stale number, and of no other. */
export function isRight({ stale }, warnings) {
  if (!stale) return warnings.length === 0;
  return warnings.length === 1 && warnings[0].includes(/[\d.,]*\d|\w+/.exec(stale)[0]);
}
