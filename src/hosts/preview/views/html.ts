/** Text that is HTML already. */
export class Html {
  constructor(readonly text: string) {}
}

type Part = Html | string | number | false | undefined | Part[];

function textOf(part: Part): string {
  if (Array.isArray(part)) return part.map(textOf).join('');
  if (part instanceof Html) return part.text;
  if (part === false || part === undefined) return '';
  return String(part).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template in which all that is not `Html` is escaped. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(strings.reduce((done, string, index) => done + textOf(parts[index - 1]) + string));
}

/** The address of a view, or of one claim, figure or line in it. */
export function linkTo(view: string, item?: string): string {
  return `#/${view}${item === undefined ? '' : `/${encodeURIComponent(item)}`}`;
}
