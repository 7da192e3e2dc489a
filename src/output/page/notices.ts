import type { RootContent } from 'mdast';
import type { Edition } from '../edition.js';
import { brokenFrontMatter } from '../metadata.js';
import { div, paragraph, strong, text } from '../tree/build.js';

function notice(title: string, message: string, ...rest: RootContent[]): RootContent {
  return div('figlint-stub', [paragraph([strong(`[${title}]`), text(` ${message}`)]), ...rest]);
}

/** Says at the top of the page what could not be read, so that nothing goes missing unseen. */
export function noticesOf(
  { paper, document }: Edition,
  bibliographyFaults: readonly string[],
): RootContent[] {
  const notices = bibliographyFaults.map((fault) => notice('Bibliography', fault));
  const broken = brokenFrontMatter(document, paper.workspace.limits);
  if (!broken) return notices;
  const { message, place } = broken.fault;
  const where = `${paper.workspace.name(place.file)}:${place.line}`;
  const typed: RootContent = { type: 'code', value: broken.typed };
  return [notice('Front matter as typed', `${where}: ${message}`, typed), ...notices];
}
