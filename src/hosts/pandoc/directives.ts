import { escapeMarkdown } from '../../base/markdown.js';
import { claimIds } from '../../manuscript/attributes.js';
import { attributesOf } from '../../manuscript/nodes.js';
import { readOpener } from '../../manuscript/opener.js';
import type { Directive } from '../../manuscript/types.js';
import type { SeenDirective } from './request.js';

function openerOf({ word, id, attributes }: SeenDirective): string {
  if (word) return `:::${word}`;
  const pairs = attributes.map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return `::: {${[...(id ? [`#${id}`] : []), '.figure', ...pairs].join(' ')}}`;
}

/** A directive that is in no source file, as Markdown. Its caption only marks the place of the author's inlines. */
export function directiveText(seen: SeenDirective): string {
  const spec = seen.spec === undefined ? [] : [`~~~~~~~~yaml\n${seen.spec}\n~~~~~~~~`];
  const caption = seen.caption ? [escapeMarkdown(seen.caption)] : [];
  return `${openerOf(seen)}\n${[...spec, ...caption].join('\n\n')}\n:::\n`;
}

/** Pairs each directive that the filter saw with the first one left that has its id and its claims. */
export function pairUp(
  seen: readonly SeenDirective[],
  known: readonly Directive[],
): (Directive | undefined)[] {
  const left = [...known];
  return seen.map((one) => {
    const { id, claim = '' } = readOpener(openerOf(one))?.attributes ?? {};
    const claims = claimIds(claim).join();
    const alike = left.filter(
      (directive) =>
        directive.claims.join() === claims && (attributesOf(directive.node).id ?? '') === (id ?? ''),
    );
    if (alike[0]) left.splice(left.indexOf(alike[0]), 1);
    return alike[0];
  });
}
