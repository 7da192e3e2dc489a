import type { CrossReference } from '../manuscript/nodes.js';
import type { Edition } from './edition.js';

/** A stretch of a resolved reference: the author's words, a number with its link, or a label that nothing has. */
export type ReferencePart =
  | { kind: 'words'; text: string }
  | { kind: 'number'; text: string; url?: string }
  | { kind: 'missing'; text: string };

function partsOfItem(item: string, node: CrossReference, edition: Edition): ReferencePart[] {
  const [, before = '', bare, key = '', after = ''] =
    /^([^@]*?)(-?)@([^\s,;]*[\p{L}\d_])([^]*)$/u.exec(item) ?? [];
  const label = node.labels.find((candidate) => candidate.toLowerCase() === key.toLowerCase());
  if (!label) return [{ kind: 'words', text: `[${item}]` }];
  const target = edition.labelled(label);
  // As in Quarto, words before the label take the place of "Figure".
  const text = target && (before || bare ? target.number : `${target.prefix}\u00a0${target.number}`);
  const url = target?.document === edition.document ? `#${label}` : undefined;
  return [
    { kind: 'words', text: before },
    text ? { kind: 'number', text, url } : { kind: 'missing', text: `?@${label}` },
    { kind: 'words', text: after },
  ];
}

/** `[@fig-a; -@fig-b]` as "Figure 1", ", " and "2". */
export function referenceParts(node: CrossReference, edition: Edition): ReferencePart[] {
  return node.value
    .replace(/^\[([^]*)\]$/, '$1')
    .split(';')
    .flatMap((item, index): ReferencePart[] => [
      { kind: 'words', text: index > 0 ? ', ' : '' },
      ...partsOfItem(item.trim(), node, edition),
    ])
    .filter(({ text }) => text !== '');
}
