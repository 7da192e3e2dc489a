import { isAlias, isMap, isScalar, isSeq, Lexer, type Document } from 'yaml';
import { LimitError, type Limits } from './limits.js';

/** Something wrong in a YAML text, at an offset. */
export interface YamlFault {
  offset: number;
  message: string;
}

export function tooDeep(offset: number, limits: Limits): YamlFault {
  return { offset, message: new LimitError('This YAML', 'nesting', limits).message };
}

/** Finds runaway brackets and dashes in a long text, before the parser spends time and memory on them. */
export function runawayNesting(text: string, limits: Limits): YamlFault | undefined {
  if (text.length < 20_000) return undefined;
  let [brackets, dashes] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') brackets++;
    else if (token === ']' || token === '}') brackets--;
    else if (token === '-' || token === '?') dashes++;
    else if (token.endsWith('\n')) dashes = 0;
    if (brackets + dashes > limits.nesting) return tooDeep(0, limits);
  }
  return undefined;
}

/** A repeated key, a value that holds itself, or nesting past the limit. The parser's own check of keys is quadratic. */
export function structuralFault(document: Document, limits: Limits): YamlFault | undefined {
  const anchored = new Map<string, unknown>();
  const above: unknown[] = [];
  const cannotRead = (offset = 0, cause: string): YamlFault => ({
    offset,
    message: `This YAML cannot be read. ${cause}`,
  });

  function search(node: unknown): YamlFault | undefined {
    if (isAlias(node) && above.includes(anchored.get(node.source))) {
      return cannotRead(node.range?.[0], `\`*${node.source}\` stands inside the value that it names.`);
    }
    if ((isScalar(node) || isMap(node) || isSeq(node)) && node.anchor) anchored.set(node.anchor, node);
    if (!isMap(node) && !isSeq(node)) return undefined;
    if (above.push(node) > limits.nesting) return tooDeep(node.range?.[0] ?? 0, limits);

    const keys = new Set<string>();
    for (const { key, value } of isMap(node)
      ? node.items
      : node.items.map((item) => ({ key: null, value: item }))) {
      if (isScalar(key) && key.source !== '<<') {
        const name = String(key.value);
        if (keys.has(name)) return cannotRead(key.range?.[0], `\`${name}\` is given twice. Keep one.`);
        keys.add(name);
      }
      const fault = search(key) ?? search(value);
      if (fault) return fault;
    }
    above.pop();
    return undefined;
  }
  return search(document.contents);
}
