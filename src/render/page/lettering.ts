import { all, round } from './dom.js';
import type { Run } from './protocol.js';

/** Scripts whose characters join, stack or change their order. */
const shaped = /[\p{M}\p{sc=Hebrew}\p{sc=Arabic}\u00ad\u200e\u200f\u202a-\u202e\u2066-\u2069]/u;
// eslint-disable-next-line no-control-regex
const notXml = /[\0-\x1f\x7f-\x9f\ufffe\uffff]|\p{Cs}/gu;

function textNodesOf(text: Element): Text[] {
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** Leaves only characters that XML can hold, and no space that SVG would skip, so each has its own position. */
export function cleanText(text: SVGTextElement): void {
  const nodes = textNodesOf(text);
  const collapses = text.style.whiteSpace !== 'pre';
  let afterSpace = true;
  for (const node of nodes) {
    let clean = node.data.replace(notXml, ' ');
    if (collapses) clean = clean.replace(/ +/g, ' ').replace(afterSpace ? /^ / : /^$/, '');
    if (clean) afterSpace = clean.endsWith(' ');
    if (clean !== node.data) node.data = clean;
  }
  const last = nodes.findLast((node) => node.data);
  if (collapses && last) last.data = last.data.replace(/ $/, '');
  text.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  text.style.removeProperty('text-shadow');
}

const baselines = ['dominant-baseline', 'alignment-baseline'];
const aligned = baselines.flatMap((name) => [`[${name}]`, `[style*="${name}"]`]).join();

/** Stands text on its ordinary baseline, without moving it. Few drawing programs know any other. */
export function settleBaselines(figure: SVGGElement): void {
  const holders = all(figure, aligned);
  const texts = new Set(holders.flatMap((holder) => holder.closest('text') ?? all(holder, 'text')));
  const before = [...texts].map((text) => ({ text, top: text.getBBox().y }));
  for (const holder of holders) {
    for (const name of baselines) {
      holder.removeAttribute(name);
      holder.style.removeProperty(name);
    }
  }
  const moves = before.map(({ text, top }) => ({ text, down: round(top - text.getBBox().y) }));
  for (const { text, down } of moves.filter((move) => move.down !== 0)) {
    text.setAttribute('transform', `${text.getAttribute('transform') ?? ''} translate(0,${down})`.trim());
  }
}

function isUnadorned(css: CSSStyleDeclaration, element: Element): boolean {
  const underlined = element.closest('[style*="text-decoration"], textPath');
  const outlined = css.stroke !== 'none' && parseFloat(css.strokeWidth) > 0;
  return (
    !underlined &&
    !outlined &&
    css.textTransform === 'none' &&
    css.fontVariantCaps === 'normal' &&
    !css.fill.startsWith('url')
  );
}

/** The runs of a `text` element, in its own coordinates. */
export function runsOf(text: SVGTextElement): Run[] {
  const nodes = textNodesOf(text).filter((node) => node.data);
  const count = text.getNumberOfChars();
  const addressed = count === nodes.reduce((sum, node) => sum + node.length, 0);
  const opacity = Number(getComputedStyle(text).opacity);
  let index = 0;
  return nodes.map((node) => {
    const css = getComputedStyle(node.parentElement!);
    const family = /Arimo|Tinos/.exec(css.fontFamily)?.[0] === 'Tinos' ? 'Tinos' : 'Arimo';
    const points = Array.from({ length: node.length }, (): [number, number] => {
      const { x, y } = count > 0 ? text.getStartPositionOfChar(Math.min(index++, count - 1)) : { x: 0, y: 0 };
      return [round(x), round(y)];
    });
    return {
      text: node.data,
      face: { family, bold: Number(css.fontWeight) > 500, italic: css.fontStyle !== 'normal' },
      font: `${css.fontStyle} ${css.fontWeight} 32px ${css.fontFamily}`,
      size: parseFloat(css.fontSize),
      fill: css.fill,
      opacity: opacity * Number(css.fillOpacity),
      points,
      plain:
        addressed &&
        css.fontFamily.startsWith(family) &&
        !shaped.test(node.data) &&
        isUnadorned(css, node.parentElement!),
    };
  });
}
