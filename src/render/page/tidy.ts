import { all, create, round } from './dom.js';

const hidden =
  '[display="none"], [style*="display: none"], text[style*="opacity: 0;"]:not([style*="-opacity: 0;"]), text:empty';
const active = 'script, style, foreignObject, animate, animateMotion, animateTransform, set';
const needless = /^(class|role|pointer-events|data-.*|on.*|target|xlink:show)$/;
const xlink = 'http://www.w3.org/1999/xlink';
const reference = /url\(\s*(['"]?)(.*?)\1\s*\)/g;

/** Takes out what cannot be seen, and whatever could act or link when the SVG is opened. */
export function removeInert(figure: SVGGElement): void {
  for (const element of all(figure, `${hidden}, ${active}`)) element.remove();
  for (const link of all(figure, 'a')) {
    const plain = create(link.closest('text') ? 'tspan' : 'g');
    for (const { name, value } of link.attributes) if (!/href$/.test(name)) plain.setAttribute(name, value);
    plain.append(...link.childNodes);
    link.replaceWith(plain);
  }
}

/**
 * A mark with no outline looks the same with its opacity in its fill. It then needs no layer of its own, which makes
 * a PDF of points many times smaller, and faster to print and to open.
 */
function simplerStyle(style: string): string {
  const opacity = /(?:^| )opacity: ([\d.]+);/.exec(style);
  const fill = /fill-opacity: ([\d.]+);/.exec(style);
  if (!opacity) return style;
  if (opacity[1] === '1') return style.replace(opacity[0], '').trim();
  if (!fill || !/stroke-width: 0(px)?;/.test(style)) return style;
  const both = round(Number(opacity[1]) * Number(fill[1]));
  return style.replace(opacity[0], '').replace(fill[0], `fill-opacity: ${both};`).trim();
}

function simplifyMarks(figure: SVGGElement): void {
  const known = new Map<string, string>();
  for (const mark of all(figure, 'path[style]:not([opacity])')) {
    const style = mark.getAttribute('style')!;
    if (!known.has(style)) known.set(style, simplerStyle(style));
    if (known.get(style) !== style) mark.setAttribute('style', known.get(style)!);
  }
}

/** Drops idle attributes, and sends each reference through `rename`. One that leads outside the file goes. */
function rewriteAttributes(element: Element, rename: (id: string) => string): void {
  for (const name of element.getAttributeNames()) {
    if (name === 'd') continue;
    const value = element.getAttribute(name)!;
    if (/(^|:)href$/.test(name)) {
      if (!/^(#|data:image\/)/.test(value)) return element.remove();
      // Under any other prefix, it is lost where the SVG is pasted into HTML.
      element.removeAttribute(name);
      element.setAttributeNS(
        xlink,
        'xlink:href',
        value.startsWith('#') ? `#${rename(value.slice(1))}` : value,
      );
    } else if (needless.test(name) || value === '') element.removeAttribute(name);
    else if (value.includes('url(')) {
      const local = (_: string, __: string, target: string): string =>
        target.startsWith('#') ? `url(#${rename(target.slice(1))})` : 'none';
      element.setAttribute(name, value.replace(reference, local));
    }
  }
}

/** The figure as XML, in which each id that is used opens with `prefix` and no other is left. */
export function serialise(figure: SVGGElement, prefix: string): string {
  const ids = new Map<string, string>();
  const rename = (id: string): string => ids.get(id) ?? ids.set(id, `${prefix}-${ids.size}`).get(id)!;
  simplifyMarks(figure);
  for (const element of all(figure, '*')) rewriteAttributes(element, rename);
  for (const element of all(figure, '[id]')) {
    const id = ids.get(element.id);
    ids.delete(element.id);
    if (id) element.id = id;
    else if (element.matches('defs > *, clipPath, marker, symbol, filter') && !element.querySelector('text'))
      element.remove();
    else element.removeAttribute('id');
  }
  for (const group of all(figure, 'g, defs').reverse()) if (group.childElementCount === 0) group.remove();
  return new XMLSerializer().serializeToString(figure);
}
