import { countOf } from '../../base/words.js';
import type { Outcome } from '../../engine/run.js';
import { printable } from '../../report/paint.js';
import { placeText } from '../../report/terminal.js';

/** One line a finding, since these stand among the lines of someone else's log. Advice is only counted. */
export function findingLines({ messages }: Outcome, cwd: string): string {
  const serious = messages.filter(({ severity }) => severity !== 'info');
  const lines = serious.map(
    ({ place, severity, message, rule }) =>
      `${placeText(place, cwd)}: ${severity}: ${printable(message)} [${rule}]`,
  );
  const advice = messages.length - serious.length;
  if (advice > 0) lines.push(`${countOf(advice, 'note')} of advice, which \`figlint --all\` shows.`);
  return lines.map((line) => `figlint: ${line}\n`).join('');
}

/** Quarto reads the braces that end a chapter's title as its attributes, before any filter runs. */
export function titleLines({ paper: { project } }: Outcome, cwd: string): string {
  const lost = (project.kind === 'book' ? project.asked : []).flatMap(({ tree, numbers }) => {
    const last = tree.children.find((node) => node.type === 'heading')?.children.at(-1);
    return numbers.filter(({ node, typed }) => !typed && node === last);
  });
  return lost
    .map(
      ({ place }) =>
        `figlint: ${placeText(place, cwd)}: warning: Quarto drops a shortcode that ends a chapter's title, ` +
        'and in print it can drop the whole chapter. Put a word after the shortcode.\n',
    )
    .join('');
}

/** Why the render must stop, if it must. Without `strict`, even an error lets it go on. */
export function failureOf({ paper, messages }: Outcome): string | undefined {
  const count = messages.filter(({ severity }) => severity !== 'info').length;
  if (!paper.settings.strict || count === 0) return undefined;
  return `The render was stopped, because \`strict\` is set and figlint has ${countOf(count, 'finding')}.`;
}
