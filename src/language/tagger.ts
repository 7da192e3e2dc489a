import fs from 'node:fs';
import { createRequire } from 'node:module';
import winkNLP, { type Model, type WinkMethods } from 'wink-nlp';
import { dependencyFile } from '../base/package.js';

/** A Universal Dependencies part of speech, such as `NOUN` or `ADP`. */
export type Tag = string;

interface Feature {
  list: string[];
  hash?: Record<string, number>;
}

/** The parts of wink's core model that must be unpacked before use. */
interface PackedModel {
  lexicon: string;
  xpansions: string;
  pos: { hash: Record<Tag, number> };
  packing: { size: number; layout: Record<string, number[]> };
  features: Record<string, Feature> & { lexeme: Feature; posClusters: Feature };
}

interface Tagger {
  nlp: WinkMethods;
  tagsOf(word: string): Tag[];
}

const modelFile = (name: string): string => dependencyFile(`wink-eng-lite-web-model/dist/${name}`);

function decoded(base64: string): Uint32Array {
  return new Uint32Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer);
}

/** Each word's index. To hash all 87,000 would take longer than the rest of a lint, so each is found when asked for. */
function lazyHash(list: readonly string[]): Record<string, number> {
  const binOf = (word: string): number => ((word.charCodeAt(0) & 127) << 5) | (word.length & 31);
  const [heads, next] = [new Int32Array(4096).fill(-1), new Int32Array(list.length)];
  for (let index = 0; index < list.length; index++) {
    const bin = binOf(list[index]!);
    next[index] = heads[bin]!;
    heads[bin] = index;
  }
  return new Proxy(Object.create(null) as Record<string, number>, {
    get(found, word: string) {
      if (word in found) return found[word];
      let index = heads[binOf(word)]!;
      while (index >= 0 && list[index] !== word) index = next[index]!;
      return index < 0 ? undefined : (found[word] = index);
    },
  });
}

function indexed({ list }: Feature, maxIndex?: number): Required<Feature> {
  const sizes = { intrinsicSize: list.length, index: list.length, maxIndex };
  return { list, hash: lazyHash(list), ...sizes };
}

/** Two thirds of the model's file is one string of base64, which need not pass through the JSON parser. */
function readModel(file: string): PackedModel {
  const bytes = fs.readFileSync(file);
  const from = bytes.indexOf('"', bytes.indexOf('"lexicon":') + '"lexicon":'.length) + 1;
  const to = bytes.indexOf('"', from);
  const rest = JSON.parse(
    Buffer.concat([bytes.subarray(0, from), bytes.subarray(to)]).toString(),
  ) as PackedModel;
  return { ...rest, lexicon: bytes.toString('latin1', from, to) };
}

/**
 * Loads the lexicon and the tagging rules alone. The model's own entry takes several times as long: it also loads
 * entities, sentiment and WordNet, copies the lexicon, and decodes it a byte at a time for the sake of browsers.
 */
function load(): Tagger {
  const file = modelFile('languages/cur/models/eng-core-web-model.json');
  const packed = readModel(file);
  const { layout, size } = packed.packing;
  const lexicon = decoded(packed.lexicon);
  const lexeme = indexed(packed.features.lexeme);
  const known = lexeme.list.length;
  const clusters = packed.features.posClusters.list.map((cluster) => cluster.split('_'));
  const listed = Object.entries(layout).flatMap(([name, [, mask, shift, byValue]]) =>
    byValue ? [] : [[name, indexed(packed.features[name]!, mask! >>> shift!)]],
  );
  const posClusters = { list: clusters.map((tags) => new Set(tags.map((tag) => packed.pos.hash[tag] ?? 0))) };
  const core = {
    ...packed,
    lexicon,
    xpansions: decoded(packed.xpansions),
    packing: { ...packed.packing, efList: Object.keys(layout).filter((name) => layout[name]![4] === 1) },
    features: { ...packed.features, ...Object.fromEntries(listed), lexeme, posClusters },
  };

  const part = (name: string): unknown => createRequire(file)(modelFile(name));
  const unused = (): object => ({ machines: [], transformers: [] });
  const idle = (): object => ({ machines: ['[100,0,{"0":{}},{},{},{}]'], transformers: [] });
  const model = {
    ...{ core: () => core, pos: part('load-pos-model.js'), featureFn: part('feature.js'), addons: {} },
    ...{ sbd: unused, ner: unused, metaCER: unused, negation: idle, sa: idle },
  };
  const [slot, mask, shift] = layout.lexemeCID as [number, number, number];
  return {
    nlp: winkNLP(model as unknown as Model, ['pos']),
    tagsOf(word) {
      const index = lexeme.hash[word] ?? known;
      return index < known ? clusters[(lexicon[index * size + slot]! & mask) >>> shift]! : [];
    },
  };
}

let tagger: Tagger | undefined;

/** Every part of speech that a lower-case word can be. A word that the lexicon lacks has none. */
export function possibleTags(word: string): Tag[] {
  return (tagger ??= load()).tagsOf(word);
}

/** The part of speech of each word in its context. No word may be empty or hold a space. */
export function tagWords(words: readonly string[]): Tag[] {
  const { nlp } = (tagger ??= load());
  const tokens = nlp.readDoc(words.join(' ')).tokens();
  const [pieces, tags] = [tokens.out(), tokens.out(nlp.its.pos)];
  // The tagger splits some words, such as "cannot". Each takes the tag of its first piece.
  let next = 0;
  return words.map((word) => {
    const tag = tags[next] ?? 'X';
    for (let length = 0; length < word.length && next < pieces.length;) length += pieces[next++]!.length;
    return tag;
  });
}
