import type { Box } from '../../charts/types.js';
import type { Style } from '../../style/types.js';
import { ptToPx } from '../../style/units.js';
import { mermaidSettings, mermaidTextPx } from './diagram-theme.js';
import { mendDiagram } from './diagram-mends.js';
import { readiedSource, restoreText } from './diagram-text.js';
import type { Formulas } from './tex.js';
import { all, create, refuseOutsideImage, round } from './dom.js';

declare const mermaid: {
  initialize(settings: unknown): void;
  render(id: string, source: string): Promise<{ svg: string }>;
};

/** A diagram as Mermaid laid it out, and the box around its ink. */
export interface Diagram {
  group: SVGGElement;
  ink: Box;
}

const inherited = (
  'fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin ' +
  'font-family font-size font-style font-weight text-anchor dominant-baseline visibility'
).split(' ');

/** Properties that are not inherited, each with the value that goes without saying. */
const own = { opacity: '1', display: 'inline', 'alignment-baseline': 'auto', 'stop-color': 'rgb(0, 0, 0)' };

/** Writes Mermaid's style sheet into the elements, as drawing programs read no other kind well. */
function inlineStyles(root: SVGSVGElement): void {
  const elements = all<SVGElement>(root, ':not(style)').filter((element) => element instanceof SVGElement);
  const names = [...inherited, ...Object.keys(own), 'rx', 'ry'];
  const read = (element: Element): Map<string, string> => {
    const computed = getComputedStyle(element);
    return new Map(names.map((name) => [name, computed.getPropertyValue(name)]));
  };
  const styles = new Map<Element | null, Map<string, string>>(
    elements.map((element) => [element, read(element)]),
  );
  for (const element of elements) {
    const usual = new Map([
      ...(styles.get(element.parentElement) ?? []),
      ...Object.entries({ ...own, rx: 'auto', ry: 'auto' }),
    ]);
    for (const name of ['style', 'filter']) element.removeAttribute(name);
    for (const [name, value] of styles.get(element)!) {
      const isBox = name === 'display' && value !== 'none';
      if (value === usual.get(name) || isBox) element.removeAttribute(name);
      else element.setAttribute(name, value.replace(/(?<=\d)px/g, ''));
    }
  }
}

/** Some kinds of diagram write their labels only as HTML, which no program but a browser shows. */
function replaceHtmlLabels(root: SVGSVGElement, ink: string): void {
  for (const label of all<SVGForeignObjectElement>(root, 'foreignObject')) {
    const { x, y, width, height } = label.getBBox();
    const text = create('text', {
      x: x + width / 2,
      y: y + height / 2,
      dy: '0.35em',
      'text-anchor': 'middle',
    });
    text.style.fill = ink;
    text.textContent = label.textContent;
    if (label.parentElement?.localName === 'switch') label.remove();
    else label.replaceWith(text);
  }
}

function complaintIn(error: unknown): string {
  const lines = String((error as Error).message).split('\n');
  const line = /(?:Parse|Lexical) error on line (\d+)/.exec(lines[0]!)?.[1];
  if (line)
    return `Mermaid cannot read line ${line} of the diagram, near \`${lines[1]?.replace(/^\.{3}/, '')}\`.`;
  if (!/^No diagram type/.test(lines[0]!)) return `Mermaid cannot draw the diagram: ${lines[0]}`;
  return 'The diagram must open with its kind, such as `flowchart LR` or `sequenceDiagram`.';
}

export async function layOutDiagram(
  source: string,
  index: number,
  style: Style,
  formulas: Formulas,
): Promise<Diagram> {
  for (const [, image] of source.matchAll(/@\{[^}]*?\bimg: *["']?([^"'\s}]+)/g)) refuseOutsideImage(image!);
  mermaid.initialize(mermaidSettings(style, source));
  const { svg } = await mermaid
    .render(`diagram${index}`, readiedSource(source, formulas))
    .catch((error: unknown) => {
      throw new Error(complaintIn(error));
    });
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = svg;
  const root = holder.querySelector('svg')!;
  replaceHtmlLabels(root, style.theme.ink);
  inlineStyles(root);
  restoreText(root, formulas);
  for (const element of all(root, 'style, title, desc')) element.remove();
  mendDiagram(root);
  const { x, y, width, height } = root.getBBox();
  const group = create('g', { class: 'diagram' });
  group.append(...root.children);
  holder.remove();
  return { group, ink: { x: x - 3, y: y - 3, width: width + 6, height: height + 6 } };
}

/** The scale that gives a diagram's text the journal's size, or less where the room is too small. */
export function scaleToFit(
  { ink }: Diagram,
  room: Pick<Box, 'width' | 'height'>,
  { journal }: Style,
): number {
  return Math.min(
    ptToPx(journal.text.tick) / mermaidTextPx,
    room.width / ink.width,
    room.height / ink.height,
  );
}

/** Centres a diagram in its box, with no line thinner than the journal allows. */
export function placeDiagram(diagram: Diagram, box: Box, figure: SVGGElement, style: Style): void {
  const { group, ink } = diagram;
  const scale = scaleToFit(diagram, box, style);
  const x = box.x + box.width / 2 - (ink.x + ink.width / 2) * scale;
  const y = box.y + box.height / 2 - (ink.y + ink.height / 2) * scale;
  group.setAttribute('transform', `translate(${round(x)},${round(y)}) scale(${scale.toPrecision(6)})`);
  const thinnest = ptToPx(Math.max(style.journal.minLine ?? 0, 0.5)) / scale;
  for (const element of all(group, '[stroke-width]')) {
    const width = Number(element.getAttribute('stroke-width'));
    if (width > 0 && width < thinnest && !element.closest('marker'))
      element.setAttribute('stroke-width', String(round(thinnest)));
  }
  // A marker is sized by the line that it ends, and its own lines would inherit that width a second time.
  for (const marker of all(group, 'marker:not([stroke-width])')) marker.setAttribute('stroke-width', '1');
  figure.append(group);
}
