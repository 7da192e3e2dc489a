import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { messageOf, type KeyPath } from './errors.js';
import { LimitError, type Limits } from './limits.js';
import type { Finding, Place } from './problem.js';
import { placeAt, type Source } from './source.js';
import { runawayNesting, structuralFault, tooDeep } from './yaml-faults.js';

/** A YAML block that knows where each of its values stands in the file around it. */
export interface YamlBlock {
  /** Undefined where the block has errors or is empty. */
  value: unknown;
  errors: Finding[];
  /** The place of the value (or the key) at `path`, or of the nearest one above it that exists. */
  locate(path: KeyPath, part?: 'key' | 'value'): Place;
}

/** Parses `source.text` between two offsets, or all of it. */
export function readYaml(source: Source, limits: Limits, start = 0, end = source.text.length): YamlBlock {
  // A lone carriage return ends a line for us, and swapping it keeps every offset.
  const text = source.text.slice(start, end).replace(/\r(?!\n)/g, '\n');
  const runaway = runawayNesting(text, limits);
  const document = parseDocument(runaway ? '' : text, {
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const at = (from: number, to = from): Place => placeAt(source, start + from, start + to);

  const errors: Finding[] = [];
  const [mistake] = document.errors;
  const exhausted = mistake?.code === 'RESOURCE_EXHAUSTION' ? tooDeep(0, limits) : undefined;
  const fault = runaway ?? exhausted ?? (mistake ? undefined : structuralFault(document, limits));
  if (fault) errors.push({ place: at(fault.offset), message: fault.message });
  else if (mistake) {
    const message = `This YAML cannot be read. ${mistake.message.replace(/\.?$/, '.')}`;
    errors.push({ place: at(...mistake.pos), message });
  }
  let value: unknown;
  try {
    if (errors.length === 0) value = document.toJS({ maxAliasCount: limits['yaml-aliases'] }) ?? undefined;
  } catch (error) {
    const message = /alias count/i.test(messageOf(error))
      ? new LimitError('This YAML', 'yaml-aliases', limits).message
      : `This YAML cannot be read. ${messageOf(error)}.`;
    errors.push({ place: at(0), message });
  }

  function locate(path: KeyPath, part: 'key' | 'value' = 'value'): Place {
    let node: unknown = document.contents;
    let found = node;
    for (const [depth, step] of path.entries()) {
      if (isAlias(node)) node = node.resolve(document);
      if (isMap(node)) {
        const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
        if (!pair) break;
        node = pair.value;
        const wantsValue =
          part === 'value' && depth === path.length - 1 && isScalar(node) && node.value !== null;
        found = wantsValue ? node : pair.key;
      } else if (isSeq(node) && node.items[Number(step)]) found = node = node.items[Number(step)];
      else break;
    }
    return isNode(found) && found.range ? at(found.range[0], found.range[1]) : at(0);
  }

  return { value, errors, locate };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
