import { isMap, isScalar, parse, parseDocument, type Pair, type ParsedNode, type YAMLMap } from 'yaml';
import { isRecord } from '../base/yaml.js';

type Values = Record<string, unknown>;
type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

/** A value on one line, fit to stand in a block or in a flow collection. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (isRecord(value)) {
    return `{${Object.entries(value)
      .map(([key, item]) => `${inline(key)}: ${inline(item)}`)
      .join(', ')}}`;
  }
  const plain =
    typeof value === 'string' && /^\p{L}[\p{L}\d_ ().%/-]*$/u.test(value) && parse(value) === value;
  return plain ? value : JSON.stringify(value);
}

function pairIn(map: YAMLMap.Parsed, key: string): ParsedPair | undefined {
  return map.items.find((pair) => isScalar(pair.key) && pair.key.value === key);
}

/** Where a pair's last character is, before any comment or line end. */
function endOf(text: string, { key, value }: ParsedPair): number {
  return text.slice(0, (value ?? key).range[1]).trimEnd().length;
}

function blockLines(key: string, value: unknown, indent: string, eol: string): string {
  if (!isRecord(value) || Object.keys(value).length === 0)
    return `${indent}${inline(key)}: ${inline(value)}${eol}`;
  const inner = Object.entries(value).map(
    ([name, item]) => `${indent}  ${inline(name)}: ${inline(item)}${eol}`,
  );
  return `${indent}${inline(key)}:${eol}${inner.join('')}`;
}

function setKey(text: string, path: readonly string[], value: unknown, eol: string): string {
  const splice = (from: number, to: number, insert: string): string =>
    text.slice(0, from) + insert + text.slice(to);
  const nested = (keys: readonly string[]): unknown =>
    keys.reduceRight((inner, key) => ({ [key]: inner }), value);

  let map: unknown = parseDocument(text).contents;
  if (!isMap(map)) return text + blockLines(path[0]!, nested(path.slice(1)), '', eol);
  for (const [depth, key] of path.entries()) {
    const parent = map as YAMLMap.Parsed;
    const [pair, rest] = [pairIn(parent, key), nested(path.slice(depth + 1))];
    if (pair && depth < path.length - 1 && isMap(pair.value) && pair.value.items.length > 0) map = pair.value;
    else if (pair) return splice(pair.key.range[1], endOf(text, pair), `: ${inline(rest)}`);
    else if (parent.flow) {
      const last = parent.items.at(-1);
      const at = last ? endOf(text, last) : parent.range[0] + 1;
      return splice(at, at, `${last ? ', ' : ''}${inline(key)}: ${inline(rest)}`);
    } else {
      const end = endOf(text, parent.items.at(-1)!);
      const at = end + /^[^\n]*\n?/.exec(text.slice(end))![0].length;
      const indent = / *$/.exec(text.slice(0, parent.range[0]))![0];
      return splice(at, at, blockLines(key, rest, indent, eol));
    }
  }
  return text;
}

/** Sets `values` under `path` in whole lines of YAML. Other keys, their comments and their layout stay as typed. */
export function setKeys(text: string, path: readonly string[], values: Values, eol: string): string {
  return Object.entries(values).reduce(
    (edited, [key, value]) =>
      isRecord(value)
        ? setKeys(edited, [...path, key], value, eol)
        : setKey(edited, [...path, key], value, eol),
    text,
  );
}
