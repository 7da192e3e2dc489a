import type { Code } from 'mdast';
import { isScalar, isSeq, parseDocument } from 'yaml';
import type { Source } from '../../base/source.js';
import { rangeOf } from '../nodes.js';
import { isNotebook } from '../notebook.js';
import { excerptOf } from '../parse.js';
import type { Quoted } from './inlines.js';

/** One option of a cell. `values` has one item unless it is a list, and none where code computes it. */
export interface CellOption {
  start: number;
  values(): Quoted[];
}

export type CellOptions = Map<string, CellOption>;

const optionLine = /^[ \t]*(?:#|\/\/|%%|%|--|\*|!) ?\| ?(.*)$/;
const argument =
  /(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:"(?:[^"\\]|\\[^])*"|[^()"]|\([^()]*\))*\)|[^,])+/g;
const string = /"((?:[^"\\]|\\[^])*)"|'((?:[^'\\]|\\[^])*)'/g;

/** Whether a code block is run, as ```` ```{r} ```` is. */
export function isCell(node: Code): boolean {
  return /^\{[A-Za-z]\w*(?:[\s,}]|$)/.test(node.lang ?? '');
}

/** Finds a stretch of the text that is being read in its file. */
type Locate = (from: number, to: number) => Omit<Quoted, 'text'>;

const keyOf = (typed: string): string => typed.trim().replaceAll('.', '-');

function rValues(typed: string, at: number, locate: Locate): Quoted[] {
  const rest = typed.replace(string, '');
  if (/^[\w:,-]+$/.test(typed)) return [{ text: typed, ...locate(at, at + typed.length) }];
  if (!/^(c\([\s,]*\))?$/.test(rest)) return [];
  return [...typed.matchAll(string)].map(({ 0: whole, 1: double, 2: single, index }) => ({
    text: (double ?? single!).replace(/\\([^])/g, (_, next: string) => (next === 'n' ? ' ' : next)),
    ...locate(at + index + 1, at + index + whole.length),
  }));
}

/** knitr's `label, fig.cap = "A caption"`. */
function readArguments(text: string, locate: Locate, options: CellOptions): void {
  for (const { 0: item, index } of text.matchAll(argument)) {
    const [named = '', key = 'label'] = /^\s*([\w.-]+)\s*=\s*/.exec(item) ?? /^\s*#?/.exec(item)!;
    const typed = item.slice(named.length).trim();
    const at = index + named.length;
    if (!typed || (!named.includes('=') && index > 1)) continue;
    // A bare word is a variable, except as a label or a switch.
    const computed = /cap$/.test(key) && !/["']/.test(typed);
    const literal = key === 'label' && !/["']/.test(typed);
    options.set(keyOf(key), {
      start: locate(at, at).start,
      values: () =>
        computed
          ? []
          : literal
            ? [{ text: typed, ...locate(at, at + typed.length) }]
            : rValues(typed, at, locate),
    });
  }
}

function yamlValues(entry: string, at: number, locate: Locate): Quoted[] {
  const simple = /^([\w.-]+:[ \t]+)([\w-]+)\s*$/.exec(entry);
  if (simple) return [{ text: simple[2]!, ...locate(at + simple[1]!.length, at + entry.length) }];
  const document = parseDocument(entry, { schema: 'failsafe', logLevel: 'error', prettyErrors: false });
  const value = document.errors.length > 0 ? undefined : document.get(/^[\w.-]+/.exec(entry)![0], true);
  if (isSeq(value) && value.tag) return [];
  return (isSeq(value) ? value.items : [value]).flatMap((item) =>
    isScalar(item) && !item.tag && item.range
      ? { text: String(item.value), ...locate(at + item.range[0], at + item.range[1]) }
      : [],
  );
}

/** The options in a cell's header and in its `#|` lines. Each is parsed only when it is asked for. */
export function cellOptions(node: Code, source: Source): CellOptions {
  const options: CellOptions = new Map();
  const [start, end] = rangeOf(node);
  const locator = (text: string, from: number): Locate => {
    const { offsetOf } = excerptOf(text, source, from, end);
    return (first, last) => ({
      source,
      start: offsetOf(first),
      end: Math.min(end, offsetOf(Math.max(first, last - 1)) + 2),
    });
  };

  const info = [node.lang, node.meta].filter(Boolean).join(' ');
  const engine = /^\{\w+[\s,]*/.exec(info)![0];
  const header = locator(info, start);
  const inHeader: Locate = (from, to) => header(from + engine.length, to + engine.length);
  readArguments(info.slice(engine.length).replace(/\}\s*$/, ''), inHeader, options);

  const lines = node.value.trimStart().split('\n');
  const count = lines.findIndex((line) => !optionLine.test(line));
  const text = lines
    .slice(0, count < 0 ? undefined : count)
    .map((line) => optionLine.exec(line)![1])
    .join('\n');
  if (!text) return options;
  // A notebook's cell has no header in its file.
  const inBody = locator(text, isNotebook(source.path) ? start : header(info.length, info.length).start);
  if (/^\s*[\w.-]+\s*[=,]/.test(text)) readArguments(text, inBody, options);
  const margin = text.search(/\S/);
  for (const { 0: entry, 1: key, index } of text.matchAll(
    new RegExp(
      `(?<=^ {0,${Math.max(0, margin)}})([\\w.-]+):.*(?:\\n(?! {0,${Math.max(0, margin)}}[\\w.-]+:(?:\\s|$)).*)*`,
      'gm',
    ),
  )) {
    options.set(keyOf(key!), {
      get start() {
        return inBody(index, index).start;
      },
      values: () => yamlValues(entry, index, inBody),
    });
  }
  return options;
}
