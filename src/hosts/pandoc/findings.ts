import { countOf } from '../../base/words.js';
import type { Outcome } from '../../engine/run.js';
import { everyNode } from '../../output/edition.js';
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

/** Quarto takes a chapter's title from its heading before any shortcode is filled in, and leaves the shortcode out. */
export function titleLines({ paper: { project } }: Outcome, cwd: string): string {
  const lost = (project.kind === 'book' ? project.asked : []).flatMap(({ tree, numbers }) => {
    const title = tree.children.find((node) => node.type === 'heading');
    return numbers.filter(
      ({ node, typed }) => !typed && title?.depth === 1 && everyNode(title).includes(node),
    );
  });
  return lost
    .map(
      ({ place, claim }) =>
        `figlint: ${placeText(place, cwd)}: warning: Quarto drops a shortcode from a chapter's title in HTML. ` +
        `Type the number, as in \`[12]{claim=${printable(claim)}}\`, and figlint will check it.\n`,
    )
    .join('');
}

/** Why the render must stop, if it must. Without `strict`, even an error lets it go on. */
export function failureOf({ paper, messages }: Outcome): string | undefined {
  const count = messages.filter(({ severity }) => severity !== 'info').length;
  if (!paper.settings.strict || count === 0) return undefined;
  return `The render was stopped, because \`strict\` is set and figlint has ${countOf(count, 'finding')}.`;
}
