import { all, create } from './dom.js';
import { diagramTex } from './protocol.js';
import type { Formulas } from './tex.js';

/*
 * With its labels as SVG text, Mermaid sets no TeX and no HTML tags. So it is given stand-ins, marked by characters
 * of no width, and those are replaced once it has laid the diagram out.
 */

/** A formula stands as a row of these, after as many joiners as give its number. Their widths are in ems. */
const filler = { mark: '\u00a6', sans: 0.26, serif: 0.2 };
const standIn = /(\u2060+\u00a6+|[\u2061\u2062\u2064\u200c][^\u2063]*\u2063)/;

/** Each word within a tag stands between its mark and U+2063. `back` returns to the baseline. */
const tags: Record<string, { mark: string; look: Record<string, string>; back?: string }> = {
  sub: { mark: '\u2061', look: { 'font-size': '70%', dy: '0.3em' }, back: '-0.21em' },
  sup: { mark: '\u2062', look: { 'font-size': '70%', dy: '-0.6em' }, back: '0.42em' },
  b: { mark: '\u2064', look: { 'font-weight': 'bold' } },
  i: { mark: '\u200c', look: { 'font-style': 'italic' } },
};

/** Mermaid drops all that follows such a `<`, as in `<LOD`, as an unknown tag. */
const falseTag = /(?<![<\-=|.])<(?!br\s*\/?>)(?=\/?[a-z])/gi;

export function readiedSource(source: string, formulas: Formulas): string {
  return source
    .replace(diagramTex, (_, display?: string, inline?: string) => {
      const { index, ems } = formulas.measure((display ?? inline)!);
      return (
        '\u2060'.repeat(index + 1) + filler.mark.repeat(Math.max(1, Math.round(ems / filler[formulas.font])))
      );
    })
    .replace(/<(sub|sup|b|i)>([^<\n]*)<\/\1>/g, (_, tag: string, text: string) =>
      text.replace(/\S+/g, `${tags[tag]!.mark}$&\u2063`),
    )
    .replace(falseTag, '#60;');
}

function span(text: string, attributes: Record<string, string>): SVGTSpanElement {
  return Object.assign(create('tspan', attributes), { textContent: text });
}

function replacementOf(piece: string, formulas: Formulas): Node[] {
  const tag = Object.values(tags).find(({ mark }) => piece.startsWith(mark));
  if (tag)
    return [span(piece.slice(1, -1), tag.look), ...(tag.back ? [span('\u200b', { dy: tag.back })] : [])];
  const index = piece.lastIndexOf('\u2060');
  return [span(formulas.spacesFor(index), { style: `--formula:${index}` })];
}

/** Replaces the stand-ins, and the entities that Mermaid leaves spelt out. */
export function restoreText(root: SVGSVGElement, formulas: Formulas): void {
  const nodes = all(root, 'text, tspan').flatMap((parent) => [...parent.childNodes]);
  for (const node of nodes.filter((each) => each instanceof Text)) {
    const text = node.data.replace(/&#(\d{1,6});/g, (_, code: string) => String.fromCodePoint(Number(code)));
    // A long stand-in may have been broken over two lines.
    const pieces = (formulas.any ? text.replace(/^\u00a6+/, '') : text).split(standIn);
    node.replaceWith(
      ...pieces.flatMap<string | Node>((piece, at) =>
        at % 2 ? replacementOf(piece, formulas) : piece || [],
      ),
    );
  }
}
