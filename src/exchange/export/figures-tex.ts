import { listOf } from '../../base/words.js';
import { everyNode } from '../../output/edition.js';
import type { Paper } from '../../paper/types.js';
import { texText, type OnUnknown } from './tex-characters.js';
import { texWords } from './tex-words.js';
import { picturePath, type Exhibit, type Files, type Picture, type Submission } from './types.js';

/** The file of a picture that pdfLaTeX can read. Where the journal takes none such, it is a copy under `latex/`. */
export function graphicOf(picture: Picture): { path: string; bytes: Uint8Array } | undefined {
  const readable = ['pdf', 'png', 'jpg', 'jpeg', 'eps'].filter((format) => picture.bytes[format]);
  const sent = readable.find((format) => picture.sent.includes(format));
  const format = sent ?? readable[0];
  if (!format) return undefined;
  const path = sent ? picturePath(picture, sent) : `latex/${picture.stem}.${format}`;
  return { path, bytes: picture.bytes[format]! };
}

function pictureLines({ pictures, size, absence }: Exhibit, onUnknown: OnUnknown): string[] {
  const box = (words: string): string => `\\fbox{${texText(words, onUnknown)}}`;
  if (absence) return [box(absence)];
  const [width, height] =
    pictures.length > 1 ? ['0.48', (0.6 / Math.ceil(pictures.length / 2)).toFixed(2)] : ['', '0.6'];
  const options = size
    ? `width=${Number(size.widthMm.toFixed(2))}mm`
    : `width=${width}\\linewidth,height=${height}\\textheight,keepaspectratio`;
  return pictures.map((picture) => {
    const graphic = graphicOf(picture);
    return graphic
      ? `\\includegraphics[${options}]{${graphic.path}}`
      : box(`See ${picturePath(picture, picture.sent[0]!)}`);
  });
}

function environment(exhibit: Exhibit, counted: boolean, paper: Paper, onUnknown: OnUnknown): string {
  const wide = (exhibit.size?.widthMm ?? 0) > paper.style.journal.widths.single + 0.5;
  const name = wide ? 'figure*' : 'figure';
  const lines = [
    '\\centering',
    ...(counted ? [] : [`\\renewcommand{\\thefigure}{${exhibit.number}}`]),
    ...pictureLines(exhibit, onUnknown),
    `\\caption{${texWords(exhibit.caption.nodes, onUnknown)}}`,
    `\\label{${exhibit.id.replace(/[^\p{L}\d:._-]/gu, '-')}}`,
  ];
  return `\\begin{${name}}[${wide ? 'tp' : 'htbp'}]\n  ${lines.join('\n  ')}\n\\end{${name}}\n`;
}

/** The macros that the manuscript defines, which its captions may use. */
function macrosOf({ project }: Paper): string[] {
  return project.asked
    .flatMap(({ tree }) => everyNode(tree))
    .flatMap((node) =>
      ['rawTex', 'math', 'inlineMath'].includes(node.type) && 'value' in node ? node.value : [],
    )
    .flatMap((tex) => tex.match(/\\(?:new|renew|provide)command\*?\{?\\[a-z]+\}?(?:\[\d\])?\{.*\}/gi) ?? [])
    .map((tex) => tex.replace(/\\(?:new|renew|provide)command/g, '\\providecommand'));
}

/** Inside a document, LaTeX has set `\@nodocument` to `\relax`. So one file serves `\input` and compiles alone. */
function opening(macros: string[], draft: boolean): string {
  return String.raw`% Written by figlint.${draft ? ' DRAFT: the paper has errors, stubs or pending figures.' : ''}
% Compile this file alone, or \input it into a document that loads graphicx.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\figlintend{}
\else
  \documentclass{article}
  \usepackage[a4paper,hmargin=10mm,vmargin=15mm]{geometry}
  \usepackage{graphicx,amsmath,amssymb}
${macros.map((macro) => `  ${macro}\n`).join('')}  \def\figlintend{\end{document}}
  \begin{document}
\fi
`;
}

const unknownCharacter = String.raw`% XeLaTeX and LuaLaTeX print the character itself, given a font that has it.
\DeclareRobustCommand{\figlintchar}[2]{\ifdefined\Umathchar#1\else[U+#2]\fi}
`;

/** `figures.tex`, and any picture that only it needs. */
export function texFiles({ exhibits, paper, draft, note }: Submission): Files {
  const unknown = new Set<string>();
  const floats = exhibits.map((exhibit, index) =>
    environment(exhibit, exhibit.number === String(index + 1), paper, (found) => unknown.add(found)),
  );
  if (unknown.size > 0) {
    const some = [...unknown].slice(0, 8).concat(unknown.size > 8 ? [`${unknown.size - 8} more`] : []);
    note(`pdfLaTeX cannot print ${listOf(some)}, and shows each as its code. XeLaTeX can, given a font.`);
  }
  const files: Files = new Map();
  for (const picture of exhibits.flatMap(({ pictures }) => pictures)) {
    const graphic = graphicOf(picture);
    if (graphic) files.set(graphic.path, graphic.bytes);
    else
      note(`pdfLaTeX cannot read ${picturePath(picture, picture.sent[0]!)}, so figures.tex only names it.`);
  }
  const head = opening(macrosOf(paper), draft) + (unknown.size > 0 ? unknownCharacter : '');
  const body = floats.length > 0 ? floats : ['\\null\n'];
  return files.set('figures.tex', [head, ...body, '\\figlintend\n'].join('\n'));
}
