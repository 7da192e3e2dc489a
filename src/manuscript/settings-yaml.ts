import { FiglintError } from '../base/errors.js';
import type { Limits } from '../base/limits.js';
import type { Source } from '../base/source.js';
import { readYaml, type YamlBlock } from '../base/yaml.js';

/** Without one of these, figlint would judge the paper by other settings than its author's. */
const needed = /^(?:figlint|project|book)\b/;
const mostFaults = 5;

/**
 * Reads front matter or a file of Quarto's settings. A mistake under a key that figlint does not need is Quarto's to
 * report, so that key is left out and the rest is read.
 */
export function readSettingsYaml(
  source: Source,
  limits: Limits,
  from = 0,
  to = source.text.length,
): YamlBlock {
  let { text } = source;
  for (let faults = 0; ; faults++) {
    const block = readYaml(faults === 0 ? source : { ...source, text }, limits, from, to);
    const [fault] = block.errors;
    if (!fault) return block;

    const keys = [...text.slice(from, to).matchAll(/^[\w-]+:/gm)].map(({ index }) => from + index);
    const at = keys.findLastIndex((start) => start <= fault.place.start!);
    const [start, end] = [keys[at] ?? from, keys[at + 1] ?? to];
    const lost = faults < mostFaults ? [start] : keys;
    if (fault.message.includes('yaml-aliases') || lost.some((key) => needed.test(text.slice(key, key + 9))))
      throw new FiglintError(fault.message, { place: fault.place });
    if (faults >= mostFaults) return { ...block, errors: [] };
    text = text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ') + text.slice(end);
  }
}
