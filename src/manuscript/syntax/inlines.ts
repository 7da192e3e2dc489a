import type { Nodes } from 'mdast';
import type { Construct } from 'micromark-util-types';
import { attributesAt, matchAt } from '../attributes.js';
import type { Shortcode } from '../nodes.js';
import { htmlNode } from './blocks.js';
import { leaf, type Leaf } from './leaf.js';
import type { Page, Run } from './page.js';
import { displayMath, inlineMath, partnerOf } from './pairs.js';
import { looseNode } from './tree.js';

/** Recognises something at `index` of a run. The `end` that it gives is an index of the run too. */
export type Finder = (run: Run & { text: string }, index: number, page: Page) => Leaf | undefined;

export function inline(find: Finder): Construct {
  return leaf('inline', (page, at) => {
    const run = page.runAt(at);
    const found = find(run, at.offset - run.start, page);
    return found && found.end <= run.text.length ? { ...found, end: run.start + found.end } : undefined;
  });
}

const shortcodePattern = /\{\{<\s*((?:(?!\{\{<|>\}\})[^]|\{\{<[^{}]*>\}\})+)>\}\}/y;
const escapedShortcode = /\{\{\{<(?:(?!\{\{\{<)[^])*?>\}\}\}|\{\{<\/\*(?:(?!\{\{<)[^])*?\*\/>\}\}/y;
const gap = /\s*/y;
const texCommand = /\\([A-Za-z]+)\*?/y;
const environment = /\\begin\{([\w*]+)\}/y;
const headingTail = /[\s#]*$/y;

export function shortcodeNode(value: string): Shortcode {
  const words = value.slice(3, -3).match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const [name = '', ...args] = words.map((word) => word.replace(/^([\w-]+=)?(["'])([^]*)\2$/, '$1$3'));
  return { type: 'shortcode', value, name, args };
}

export const shortcode: Finder = ({ text }, index) => {
  const escaped = matchAt(escapedShortcode, text, index);
  if (escaped) {
    const value = escaped[0].replace(/^\{\{(?:\{<|<\/\*)/, '{{<').replace(/(?:>\}|\*\/>)\}\}$/, '>}}');
    return { end: index + escaped[0].length, build: () => ({ type: 'text', value }) };
  }
  const match = matchAt(shortcodePattern, text, index);
  return match ? { end: index + match[0].length, build: shortcodeNode } : undefined;
};

export const math: Finder = ({ text }, index) => {
  const display = matchAt(displayMath, text, index)?.[0];
  if (!display) {
    const match = matchAt(inlineMath, text, index)?.[0];
    if (!match) return undefined;
    return {
      end: index + match.length,
      build: (typed) => ({ type: 'inlineMath', value: typed.slice(1, -1) }),
    };
  }
  const end = index + display.length;
  const label = attributesAt(text, end + matchAt(gap, text, end)![0].length);
  return {
    end: label?.end ?? end,
    build: (typed) => ({
      type: 'inlineMath',
      value: typed.slice(2, typed.indexOf('$$', 3)).trim(),
      data: { display: true, ...(label && { attributes: label.attributes }) },
    }),
  };
};

export const rawTex: Finder = (run, index, page) => {
  const build = (value: string): Nodes => ({ type: 'rawTex', value });
  const name = matchAt(environment, run.text, index)?.[1];
  const close = name && page.afterEnvironment(name, run.start + index);
  if (close) return { end: close - run.start, build };

  const command = matchAt(texCommand, run.text, index);
  if (!command) return undefined;
  let end = index + command[0].length;
  for (let next = end, partner; (partner = partnerOf(run, next)) !== undefined; next = partner + 1) {
    if (run.text[next] === '{') end = partner + 1;
  }
  return { end, build };
};

export const comment: Finder = (run, index, page) => {
  const end = run.text.startsWith('<!--', index) ? page.after('-->', run.start + index + 2) : undefined;
  return end === undefined ? undefined : { end: end - run.start, build: htmlNode };
};

/** Attributes after code, or at the end of a run. They stay text unless the tree gives them an owner. */
export const looseAttributes: Finder = ({ text }, index) => {
  const found = attributesAt(text, index);
  if (!found || !(text[index - 1] === '`' || matchAt(headingTail, text, found.end))) return undefined;
  return { end: found.end, build: (value) => looseNode(value, found.attributes) };
};
