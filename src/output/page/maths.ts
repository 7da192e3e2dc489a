import fs from 'node:fs';
import type { Element, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import { dependencyFile } from '../../base/package.js';

const hasClass = (node: Element, name: string): boolean => [node.properties.className].flat().includes(name);

/** Temml's corrections to browsers' MathML, with the one small font that they use. */
export function mathStyle(): string {
  const read = (name: string, encoding: BufferEncoding): string =>
    fs.readFileSync(dependencyFile(`temml/dist/${name}`), encoding);
  return read('Temml-Local.css', 'utf8')
    .replace(/\/\*[^]*?\*\//g, '')
    .replace('Temml.woff2', `data:font/woff2;base64,${read('Temml.woff2', 'base64')}`);
}

/** Turns formulas into MathML, and gives the style that they need. One that cannot be read stays as TeX. */
export async function typesetMaths(tree: Root): Promise<string> {
  const formulas: { code: Element; frame: Element }[] = [];
  visit(tree, { tagName: 'code' }, (code: Element, _, parent) => {
    if (!hasClass(code, 'language-math')) return;
    formulas.push({ code, frame: parent?.type === 'element' && parent.tagName === 'pre' ? parent : code });
    return SKIP;
  });
  if (formulas.length === 0) return '';

  const { default: temml } = await import('temml');
  const macros = {};
  for (const { code, frame } of formulas) {
    const tex = code.children.map((child) => (child.type === 'text' ? child.value : '')).join('');
    const displayMode = !hasClass(code, 'math-inline');
    try {
      if (/^\s*\\((re)?newcommand|def)\b/.test(tex)) Object.assign(macros, temml.definePreamble(tex));
      const value = temml.renderToString(tex, {
        displayMode,
        macros: { ...macros },
        throwOnError: true,
        maxSize: [20, 400],
      });
      frame.tagName = 'span';
      frame.properties.className = displayMode ? ['figlint-display'] : undefined;
      frame.children = [{ type: 'raw', value }];
    } catch {
      code.properties.title = 'This formula could not be typeset.';
    }
  }
  return mathStyle();
}
