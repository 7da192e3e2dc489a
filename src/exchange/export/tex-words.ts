import type { Nodes } from 'mdast';
import { childrenOf } from '../../manuscript/parse.js';
import { texMath, texText, type OnUnknown } from './tex-characters.js';

const commands: Record<string, string> = {
  strong: 'textbf',
  b: 'textbf',
  emphasis: 'emph',
  em: 'emph',
  i: 'emph',
  sup: 'textsuperscript',
  sub: 'textsubscript',
};

/** `[see @a, p. 3; @b]` as `(see \cite[p. 3]{a}, \cite{b})`, and `[@a; @b]` as `\cite{a,b}`. */
function citation(typed: string, onUnknown: OnUnknown): string {
  const items = typed
    .replace(/^\[([^]*)\]$/, '$1')
    .split(';')
    .map((item) => {
      const [, before = item, key = '', after = ''] =
        /^([^@]*?)-?@\{?([\p{L}\d_](?:[\p{L}\d_:./+-]*[\p{L}\d_])?)\}?[\s,[]*([^\]]*)/u.exec(item.trim()) ??
        [];
      return { before: texText(before, onUnknown), key, after: texText(after, onUnknown) };
    });
  if (items.every(({ before, after }) => !before && !after)) return `\\cite{${items.map(({ key }) => key)}}`;
  const cited = items
    .map(({ before, key, after }) => before + (key && `\\cite${after && `[{${after}}]`}{${key}}`))
    .join(', ');
  return items.some(({ before }) => before) ? `(${cited})` : cited;
}

/** Each `<sub>` or `<i>` that has its closing tag becomes a group. Other HTML is dropped, as Pandoc drops it. */
function htmlGroups(nodes: readonly Nodes[]): Map<Nodes, string> {
  const groups = new Map<Nodes, string>();
  const open: [name: string, node: Nodes][] = [];
  for (const node of nodes) {
    const [, slash, name = ''] = (node.type === 'html' && /^<(\/?)(\w+)/.exec(node.value)) || [];
    if (name === 'br') groups.set(node, ' ');
    if (!Object.hasOwn(commands, name)) continue;
    if (!slash) open.push([name, node]);
    else if (open.at(-1)?.[0] === name) groups.set(open.pop()![1], `\\${commands[name]}{`).set(node, '}');
  }
  return groups;
}

function texOf(node: Nodes, onUnknown: OnUnknown): string {
  const inner = (): string => texWords(childrenOf(node), onUnknown);
  switch (node.type) {
    case 'strong':
    case 'emphasis':
      return `\\${commands[node.data?.hName ?? node.type]}{${inner()}}`;
    case 'inlineCode':
      return `\\texttt{${texText(node.value, onUnknown)}}`;
    case 'inlineMath':
      return `$${texMath(node.value, onUnknown)}$`;
    case 'rawTex':
      return texMath(node.value, onUnknown);
    case 'citation':
      return citation(node.value, onUnknown);
    case 'inlineNote':
      return ` (${inner()})`;
    case 'link': {
      const [words, url] = [inner(), texText(node.url, onUnknown)];
      if (words === url) return `\\texttt{${url}}`;
      return /^https?:/.test(url) ? `${words} (\\texttt{${url}})` : words;
    }
    case 'break':
      return ' ';
    case 'delete':
    case 'html':
      return '';
    default:
      return 'value' in node ? texText(node.value, onUnknown) : inner();
  }
}

/** A caption as LaTeX on one line. */
export function texWords(nodes: readonly Nodes[], onUnknown: OnUnknown): string {
  const groups = htmlGroups(nodes);
  return nodes.map((node) => groups.get(node) ?? texOf(node, onUnknown)).join('');
}
