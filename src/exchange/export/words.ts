import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import { escapeMarkdown } from '../../base/markdown.js';
import { attributesOf, rangeOf } from '../../manuscript/nodes.js';
import { childrenOf } from '../../manuscript/parse.js';
import type { Edition } from '../../output/edition.js';
import { asTex, fillNumbers } from '../../output/live-numbers.js';
import { optionOf, textOf } from '../../output/metadata.js';
import { typeset } from '../../output/page/typography.js';
import { referenceParts } from '../../output/references.js';
import type { Words } from './types.js';

/** What stands for a node that means nothing outside the manuscript. */
function standIn(node: Nodes, edition: Edition): string | undefined {
  const { paper, document } = edition;
  const filled = (typed: string): string => fillNumbers(typed, paper, escapeMarkdown);
  switch (node.type) {
    case 'crossReference':
      return referenceParts(node, edition).reduce((all, { text }) => all + text, '');
    case 'inlineMath':
      return fillNumbers(edition.typed(node), paper, asTex);
    case 'shortcode': {
      const keys = node.name === 'meta' ? node.args[0]?.split('.') : undefined;
      return filled((keys && textOf(optionOf(paper.project, document, ...keys))) ?? node.value);
    }
    case 'textDirective':
      return attributesOf(node).claim ? /^\[([^]*)\]\{/.exec(edition.typed(node))?.[1] : undefined;
    default:
      return undefined;
  }
}

function resolved(markdown: string, edition: Edition): string {
  // The word in front keeps "1. A caption" from opening a list.
  const line = `x ${markdown.replace(/\s*[\r\n]\s*/g, ' ').trim()}`;
  let [done, from] = ['', 2];
  function visit(node: Nodes): void {
    const text = standIn(node, edition);
    if (text === undefined) return childrenOf(node).forEach(visit);
    const [start, end] = rangeOf(node);
    [done, from] = [done + line.slice(from, start) + text, end];
  }
  visit(edition.parse(line));
  return done + line.slice(from);
}

function typesetAll(nodes: readonly RootContent[], edition: Edition): PhrasingContent[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return typeset(node, edition.typed(node));
    const inner = 'children' in node && { children: typesetAll(node.children, edition) };
    return { ...node, ...inner } as PhrasingContent;
  });
}

/** A caption or a statement, made to stand outside the manuscript. */
export function wordsIn(edition: Edition, typed: string): Words {
  const markdown = resolved(typed, edition);
  return { markdown, nodes: typesetAll(edition.inlines(markdown), edition) };
}

/** The words with no markup, for files that take only text. Maths keeps its dollar signs. */
export function plainOf(nodes: readonly Nodes[]): string {
  return nodes
    .map((node) => {
      if (node.type === 'inlineMath') return `$${node.value}$`;
      if (node.type === 'html') return '';
      if (node.type === 'inlineNote') return ` (${plainOf(node.children)})`;
      const sign = node.data?.hName === 'sup' ? '^' : '';
      return 'value' in node ? node.value : sign + plainOf(childrenOf(node));
    })
    .join('');
}
