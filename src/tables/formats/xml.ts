/** The elements of one name, with any prefix. None of those that a workbook needs holds another of its name. */
export function* elements(xml: string, name: string): Generator<{ tag: string; body: string }> {
  const opening = new RegExp(`<((?:\\w+:)?${name})(?=[\\s/>])(?:[^<>"]|"[^"<]*")*>`, 'g');
  for (let match; (match = opening.exec(xml));) {
    const [tag, fullName] = match;
    const end = tag.endsWith('/>') ? opening.lastIndex : xml.indexOf(`</${fullName}>`, opening.lastIndex);
    if (end < 0) return;
    yield { tag, body: xml.slice(opening.lastIndex, end) };
    opening.lastIndex = end;
  }
}

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescape(text: string): string {
  return text
    .replace(/&(?:#(x[\da-fA-F]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/g, (_, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(code.replace('x', '0x'))) : entities[name!]!,
    )
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

const patterns = new Map<string, RegExp>();

export function attribute(tag: string, name: string): string | undefined {
  if (!patterns.has(name)) patterns.set(name, new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`));
  const value = patterns.get(name)!.exec(tag)?.[2];
  return value?.includes('&') ? unescape(value) : value;
}

/** The text of a string's runs, without the guides to its pronunciation. */
export function textOf(xml: string, name = 't'): string {
  const runs = elements(xml.split(/<(?:\w+:)?rPh\b/, 1)[0]!, name);
  return unescape(Array.from(runs, ({ body }) => body).join('')).trim();
}
