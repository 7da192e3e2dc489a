import type { Nodes } from 'mdast';
import type { Place } from '../../base/problem.js';
import { placeAt, type Source } from '../../base/source.js';
import { countUpTo } from '../marks.js';
import { attributesOf, rangeOf } from '../nodes.js';
import { childrenOf, excerptOf } from '../parse.js';
import type { Reading } from '../reading.js';
import type { Mark, Passage } from '../types.js';
import { numberOf } from './numbers.js';

/** Where the stretch of a passage's text that starts at `from` came from. */
interface Piece {
  from: number;
  offsetOf(index: number): number;
}

const opaque = {
  citation: 'citation',
  inlineMath: 'math',
  inlineCode: 'code',
  shortcode: 'shortcode',
} as const;
const texCitation = /^\\[a-z]*cite[a-z]*\b/i;

/** Writes inline nodes out as one line of text, keeping the way back to the file. */
class Flattener {
  text = '';
  readonly marks: Mark[] = [];
  readonly pieces: Piece[] = [];
  private afterSpace = true;

  constructor(
    private readonly reading: Reading,
    private readonly source: Source,
  ) {}

  add(node: Nodes): void {
    const from = this.text.length;
    const first = this.marks.length;
    this.write(node);
    const marks = this.marksOf(node, from, this.text.length);
    if (marks.length > 0) this.marks.splice(first, 0, ...marks);
  }

  private write(node: Nodes): void {
    if (node.type === 'break' || (node.type === 'html' && /^<br\b/i.test(node.value))) this.append(' ', node);
    else if (node.type === 'inlineCode') this.append(`\`${node.value}\``, node);
    else if (node.type === 'inlineMath')
      this.append(
        (node.data?.display ? '$$x$$' : '$x$').replace('x', () => node.value),
        node,
      );
    else if (node.type === 'html' || node.type === 'inlineNote' || node.type === 'image') return;
    else if ('value' in node) this.append(node.value, node);
    else for (const child of childrenOf(node)) this.add(child);
  }

  private append(value: string, node: Nodes): void {
    const { offsetOf } = excerptOf(value, this.source, ...rangeOf(node));
    let index = 0;
    for (const part of value.split(/(\s{2,})/)) {
      const spaced = part.replace(/\s+/g, ' ');
      const kept = this.afterSpace ? spaced.replace(/^ /, '') : spaced;
      const start = index + spaced.length - kept.length;
      index += part.length;
      if (!kept) continue;
      this.pieces.push({ from: this.text.length, offsetOf: (at) => offsetOf(start + at) });
      this.text += kept;
      this.afterSpace = kept.endsWith(' ');
    }
  }

  private marksOf(node: Nodes, from: number, to: number): Mark[] {
    if (node.type === 'text') return [];
    const at = { from, to, place: this.reading.placeOf(node) };
    const use = numberOf(this.reading, node);
    if (use) return [{ ...at, kind: 'number', use }];
    if (node.type === 'crossReference')
      return node.labels.map((label) => ({ ...at, kind: 'reference', label }));
    if (node.type === 'rawTex') return [{ ...at, kind: texCitation.test(node.value) ? 'citation' : 'code' }];
    if (node.type === 'link' || node.type === 'linkReference') return [{ ...at, kind: 'link' }];
    if (node.type === 'strong') return [{ ...at, kind: 'strong' }];
    if (attributesOf(node).class === 'citation') return [{ ...at, kind: 'citation' }];
    return node.type in opaque ? [{ ...at, kind: opaque[node.type as keyof typeof opaque] }] : [];
  }
}

/** A paragraph or a caption, from its inline nodes, of which there is at least one. */
export function passageOf(reading: Reading, nodes: Nodes[], markdown?: string): Passage {
  const source = reading.sourceOf(nodes[0]!);
  const [start, end] = [rangeOf(nodes[0]!)[0], rangeOf(nodes.at(-1)!)[1]];
  const flat = new Flattener(reading, source);
  for (const node of nodes) flat.add(node);
  const text = flat.text.trimEnd();

  const offsetOf = (index: number): number => {
    const piece = flat.pieces[countUpTo(flat.pieces, index) - 1];
    return piece ? piece.offsetOf(index - piece.from) : start;
  };
  const locate = (from: number, to = from): Place =>
    placeAt(source, offsetOf(from), to > from ? offsetOf(to - 1) + 1 : offsetOf(from));
  return {
    markdown: markdown ?? source.text.slice(start, end),
    text,
    marks: flat.marks.map((mark) => (mark.to > text.length ? { ...mark, to: text.length } : mark)),
    place: placeAt(source, start, end),
    locate,
  };
}
