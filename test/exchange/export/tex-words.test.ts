import { beforeAll, describe, expect, it } from 'vitest';
import { runLint } from '../../../src/engine/run.js';
import { texText } from '../../../src/exchange/export/tex-characters.js';
import { texWords } from '../../../src/exchange/export/tex-words.js';
import { wordsIn } from '../../../src/exchange/export/words.js';
import { editionOf } from '../../../src/output/edition.js';
import { run } from '../../support/cli.js';
import { folderWith, readText } from '../../support/folder.js';
import { describeProgram } from '../../support/needs.js';

let edition;
beforeAll(async () => {
  edition = editionOf(await runLint('paper.qmd', { cwd: folderWith({ 'paper.qmd': 'Text.' }) }));
});
const tex = (markdown) => texWords(wordsIn(edition, markdown).nodes, () => {});

const cases = [
  ['5% of R&D in a_b, #3', String.raw`5\% of R\&D in a\_b, \#3`],
  [
    String.raw`\\input\{x\} \~ \^`,
    String.raw`\textbackslash{}input\{x\} \textasciitilde{} \textasciicircum{}`,
  ],
  ['p < 0.05 | q > 1', String.raw`p \textless{} 0.05 \textbar{} q \textgreater{} 1`],
  ['from $5 to $10', String.raw`from \$5 to \$10`],
  ['$x_1^2 ≤ 5% α$', String.raw`$x_1^2 \ensuremath{\leq} 5\% \ensuremath{\alpha}$`],
  [String.raw`$\text{é} \% x²$`, String.raw`$\text{\textnormal{\'{e}}} \% x^{2}$`],
  [
    '3 µm, m s⁻¹, CO₂',
    String.raw`3 \ensuremath{\mu}m, m s\textsuperscript{\ensuremath{-}1}, CO\textsubscript{2}`,
  ],
  [
    'Erdős, Łukasz, Ångström, β̂',
    String.raw`Erd\H{o}s, \L{}ukasz, \r{A}ngstr\"{o}m, \ensuremath{\hat{\beta}}`,
  ],
  ['"a" -- b', "``a'' -- b"],
  ['flag \\-\\-all', 'flag -{}-all'],
  ['*E. coli*, **bold**, `a_b`', String.raw`\emph{E. coli}, \textbf{bold}, \texttt{a\_b}`],
  ['x<sub>i</sub> <b>open<!-- note -->', String.raw`x\textsubscript{i} open`],
  ['[@a; @b_2] and @c', String.raw`\cite{a,b_2} and \cite{c}`],
  ['[data](https://example.org/a_b#c%20d)', String.raw`data (\texttt{https://example.org/a\_b\#c\%20d})`],
  ['1. [37%]{claim=C1}^[A note.]', String.raw`1. 37\% (A note.)`],
];

describe('a caption as LaTeX', () => {
  it.each(cases)('%s', (markdown, expected) => expect(tex(markdown)).toBe(expected));

  it('reports a character that pdfLaTeX lacks, and keeps it', () => {
    const unknown = [];
    expect(texText('a中', (found) => unknown.push(found))).toBe(String.raw`a\figlintchar{中}{4E2D}`);
    expect(unknown).toEqual(['中']);
  });
});

describeProgram('pdflatex', '--version', 'pdfLaTeX', () => {
  it('compiles those captions, and every character up to U+2BFF', async () => {
    const characters = Array.from({ length: 0x2c00 }, (_, code) => String.fromCharCode(code));
    const known = characters
      .map((each) => texText(each, () => {}))
      .filter((each) => !each.includes('figlintchar'));
    expect(known.length).toBeGreaterThan(900);
    const captions = cases.map(
      ([markdown]) => String.raw`\begin{figure}[h]\caption{${tex(markdown)}}\end{figure}`,
    );
    const cwd = folderWith({
      'all.tex': [
        String.raw`\documentclass{article}\usepackage{amsmath}\begin{document}`,
        ...[...known, ...captions],
        String.raw`\end{document}`,
      ].join('\n'),
    });
    const { status, stdout } = await run(
      'pdflatex',
      ['-interaction=nonstopmode', '-halt-on-error', 'all.tex'],
      { cwd },
    );
    expect(status, stdout).toBe(0);
    expect(readText(cwd, 'all.log')).not.toContain('Missing character');
  });
});
