import { SpecError } from '../../base/errors.js';
import { decode } from '../../base/encoding.js';
import { listOf } from '../../base/words.js';
import type { ChartType, PanelInput } from '../chart-type.js';
import type { Picture } from '../scene.js';

/** Each kind by Mermaid's keyword, with what its marks are. */
const kinds: Record<string, { name: string; marks: string }> = {
  flowchart: { name: 'A flowchart', marks: 'Arrows show the direction of flow' },
  sequenceDiagram: {
    name: 'A sequence diagram',
    marks: 'Each arrow is a message, and time runs down the page',
  },
  stateDiagram: {
    name: 'A state diagram',
    marks: 'Boxes are states, and arrows are the changes between them',
  },
  erDiagram: {
    name: 'An entity-relationship diagram',
    marks: 'Boxes are entities, and lines are the relations between them',
  },
  classDiagram: {
    name: 'A class diagram',
    marks: 'Boxes are classes, and lines are the relations between them',
  },
  'architecture-beta': { name: 'An architecture diagram', marks: 'Lines join the parts that are connected' },
};

function sourceOf(input: PanelInput): string {
  const text = input.spec.diagram?.trim();
  if (!text)
    throw new SpecError('A diagram needs Mermaid source under `diagram: |`, or the path of a `.mmd` file.', [
      'type',
    ]);
  if (!/^.+\.(mmd|mermaid)$/i.test(text)) return text;
  const file = input.file('diagram', text);
  return decode(file.path, file.bytes()).text.replace(/\r\n?/g, '\n').trim();
}

/** The lines that draw something: all but front matter, comments and blank ones. */
function statementsOf(source: string): string[] {
  return source
    .replace(/^---\n[^]*?\n---\n/, '')
    .replace(/%%\{[^]*?\}%%/g, '')
    .split(/[\n;]/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('%%'));
}

/** The quoted text of each box of a flowchart, for its alt text. */
function boxTexts(statements: string[]): string[] {
  const texts = [...statements.join('\n').matchAll(/\w[[({]+(?:"([^"\n]+)"|([^\])}"\n]+))/g)];
  const plain = texts.map(([, quoted, bare]) => (quoted ?? bare!).replace(/<[^<>]*>/g, ' ').trim());
  return [...new Set(plain)].map((text) => `“${text}”`);
}

export const diagram: ChartType = {
  name: 'diagram',
  summary: "A flowchart, or an architecture, sequence, state or ER diagram, in the paper's font and colours.",
  keys: { diagram: 'Mermaid source, or the path of a `.mmd` file.' },
  tableless: true,
  plan(input) {
    const source = sourceOf(input);
    const [opening = '', ...body] = statementsOf(source);
    if (body.length === 0) {
      throw new SpecError(
        'A diagram opens with its kind, such as `flowchart LR`, and has its parts on the lines below. Write it under `diagram: |`, which keeps the lines apart.',
        ['diagram'],
      );
    }
    const keyword = opening
      .split(/\s/)[0]!
      .replace(/^graph$/, 'flowchart')
      .replace(/-v2$/, '');
    const kind = Object.hasOwn(kinds, keyword) ? kinds[keyword] : undefined;
    const boxes = keyword === 'flowchart' ? boxTexts(body) : [];
    const arrowless = keyword === 'flowchart' && !/[-=.]>/.test(source);
    return {
      counts: [],
      description: kind && !arrowless && !input.spec.note ? `${kind.marks}.` : '',
      alt: `${kind?.name ?? 'A diagram'}${boxes.length > 0 ? ` whose boxes read ${listOf(boxes)}` : ''}.`,
      draw: (pen): Picture => ({
        // Only the browser knows the true size. A diagram on its own takes that, and one among panels this guess.
        height: () =>
          pen.sizes.tick * Math.min(40, /\b(LR|RL)\b/.test(opening) ? 6 + body.length : 4 + body.length * 4),
        marks: ({ box }) => ({ traces: [], diagrams: [{ source, box }] }),
      }),
    };
  },
};
