import path from 'node:path';
import { expect } from 'vitest';
import { loadPaper } from '../../src/paper/load.js';
import { folderWith } from '../support/folder.js';

/** Twelve mice in six cages, and one that was never weighed. The tests' expected values are SciPy's and statsmodels'. */
export const mice = `diet,cage,pair,sex,length,mass
Lean,1,1,F,10,20
Lean,1,2,M,12,23
Lean,2,3,F,11,21
Lean,2,4,M,14,27
Lean,3,5,F,13,24
Lean,3,6,M,15,29
Rich,4,1,F,12,28
Rich,4,2,M,15,33
Rich,5,3,F,14,29
Rich,5,4,M,17,38
Rich,6,5,M,16,34
Rich,6,6,M,19,41
Rich,6,7,,18,
`;

const schema = `columns:
  - { name: length, label: Body length, unit: cm }
  - { name: mass, label: Body mass, unit: g }
  - { name: sex, levels: { F: female, M: male } }
`;

export const lean = [20, 23, 21, 27, 24, 29];
export const rich = [28, 33, 29, 38, 34, 41];

export const comparison = 'of: mass, by: diet, groups: [Rich, Lean]';
export const difference = `check: {estimate: difference, ${comparison}}`;
export const slope = 'check: {estimate: slope, of: mass, against: length}';

/** A paper of claims `C1`, `C2`… from their YAML. `csv` replaces the mice, and `directives` the one for each claim. */
export function filesOf(
  claims,
  { csv, files, directives, settings = '', statement = 'The claim holds' } = {},
) {
  const blocks = claims.map(
    (yaml, index) => `## C${index + 1}: ${statement}\n\n\`\`\`yaml\ndata: t.csv\n${yaml}\n\`\`\`\n`,
  );
  const body = (directives ?? claims.map((_, index) => `claim=C${index + 1}`)).map(
    (inside) => `:::figure<${inside}>\n:::\n`,
  );
  return {
    '_quarto.yml': 'project: {type: default}\n',
    'manuscript.qmd': `---\nfiglint: {${settings}}\n---\n\n${body.join('\n')}`,
    'planning/results_claims.md': `**Thesis:** A thesis.\n\n${blocks.join('\n')}`,
    'figure_inputs/t.csv': csv ?? mice,
    ...(csv === undefined && { 'figure_inputs/t.schema.yml': schema }),
    ...files,
  };
}

export function paperOf(claims, options = {}) {
  return loadPaper(path.join(folderWith(filesOf(claims, options)), 'manuscript.qmd'), options.load);
}

/** A figure's words and its Plotly JSON. `traces` are those that carry data, and `texts` all that is printed. */
export async function drawn(figure) {
  const drawing = await figure.chart.draw();
  const { data, layout } = drawing.plotly;
  const axes = Object.entries(layout).filter(([key]) => /^[xy]axis/.test(key));
  return {
    ...drawing,
    data,
    layout,
    traces: drawing.panels.flatMap((panel) => panel.traces.map((index) => data[index])),
    texts: [
      ...(layout.annotations ?? []).map(({ text }) => text),
      ...axes.flatMap(([, axis]) => axis.ticktext ?? []),
    ],
    caption: figure.caption.body,
    alt: figure.alt,
  };
}

export async function draw(yaml, options) {
  const paper = await paperOf([yaml], options);
  expect(paper.problems.map(({ message }) => message)).toEqual([]);
  return drawn(paper.figures[0]);
}

/** The one mistake in a spec: its message, and the source from its place to the end of that line. */
export async function refusal(yaml, options) {
  const { problems, figures, workspace } = await paperOf([yaml], options);
  expect(problems).toHaveLength(1);
  expect(figures[0].placeholder.title).toBe('[Figure unavailable]');
  const { place, message } = problems[0];
  const line = workspace.source(place.file).text.split('\n')[place.line - 1];
  return { message, at: line.slice(place.column - 1) };
}

/** Each error bar of these traces, as `[low, value, high]`. */
export function errorBarsOf(traces) {
  return traces.flatMap((trace) =>
    ['x', 'y'].flatMap((axis) => {
      const bars = trace[`error_${axis}`];
      return bars
        ? trace[axis].map((value, index) => [
            value - bars.arrayminus[index],
            value,
            value + bars.array[index],
          ])
        : [];
    }),
  );
}

/** Matches numbers, however deep in lists, to five decimals. */
export function near(expected) {
  return Array.isArray(expected) ? expected.map(near) : expect.closeTo(expected, 5);
}
