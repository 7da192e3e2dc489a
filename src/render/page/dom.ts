export function create<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Record<string, string | number> = {},
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

export function all<Found extends Element = SVGGraphicsElement>(root: ParentNode, selector: string): Found[] {
  return [...root.querySelectorAll<Found>(selector)];
}

export function round(value: number): number {
  return Math.round(value * 1000) / 1000;
}

/** What stands inside `svg`, as XML. */
export function serialise(svg: SVGSVGElement): string {
  const whole = new XMLSerializer().serializeToString(svg);
  return whole.slice(whole.indexOf('>') + 1, -'</svg>'.length);
}
