import { isRecord, type YamlBlock } from '../../base/yaml.js';
import { outermost, type Reading } from '../reading.js';
import { indexQuoted } from './inlines.js';

/** A title or an abstract may hold references and a claim's numbers. */
export function indexMetadata(reading: Reading, frontMatter: YamlBlock): void {
  if (!isRecord(frontMatter.value)) return;
  for (const key of ['title', 'subtitle', 'abstract', 'description']) {
    const text = frontMatter.value[key];
    if (typeof text !== 'string' || !/@|claim/.test(text)) continue;
    const { start = 0, end = 0 } = frontMatter.locate([key]);
    indexQuoted(reading, { text, source: reading.document, start, end }, { ...outermost, within: 'other' });
  }
}
