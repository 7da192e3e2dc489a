import { stemOf } from './terms.js';

/** A word that points up or down. */
export interface Direction {
  sign: 1 | -1;
  /** The stem of the quantity that the word itself names, as "heavier" names mass. */
  scale?: string;
}

/** For each scale, the words that point up and those that point down. The first row names no quantity. */
type Table = [scale: string, up: string, down: string][];

function indexed(table: Table, key: (word: string) => string): ReadonlyMap<string, Direction> {
  const entries = (list: string, direction: Direction): [string, Direction][] =>
    list.split(' ').flatMap((word) => (word ? [[key(word), direction]] : []));
  return new Map(
    table.flatMap(([name, up, down]) => {
      const scale = name ? stemOf(name) : undefined;
      return [...entries(up, { sign: 1, scale }), ...entries(down, { sign: -1, scale })];
    }),
  );
}

export const comparatives = indexed(
  [
    ['', 'higher greater larger bigger more stronger steeper', 'lower smaller less fewer lesser weaker'],
    ['mass', 'heavier', 'lighter'],
    ['length', 'longer taller', 'shorter'],
    ['width', 'wider broader', 'narrower'],
    ['depth', 'deeper', 'shallower'],
    ['thickness', 'thicker', 'thinner'],
    ['speed', 'faster quicker', 'slower'],
    ['age', 'older', 'younger'],
    ['temperature', 'warmer hotter', 'cooler colder'],
    ['lateness', 'later', 'earlier sooner'],
    ['cost', 'costlier dearer', 'cheaper'],
    ['density', 'denser', 'sparser'],
    ['moisture', 'wetter', 'drier'],
    ['brightness', 'brighter', 'dimmer darker'],
    ['frequency', 'commoner', 'rarer'],
    ['distance', 'farther', 'closer nearer'],
    ['difficulty', 'harder', 'easier'],
    ['merit', 'better', 'worse poorer'],
  ],
  (word) => word,
);

/** Verbs that rank their subject against their object. */
export const rankings = indexed(
  [
    ['', 'exceed surpass outstrip', 'trail'],
    ['mass', 'outweigh', ''],
    ['number', 'outnumber', ''],
    ['speed', 'outpace outrun', ''],
    ['length', 'outlive outlast', ''],
    ['merit', 'outperform beat beaten', 'underperform'],
  ],
  stemOf,
);

/** Verbs for a change in their subject, or in their object. */
export const changes = indexed(
  [
    [
      '',
      'increase rise rose risen grow grew grown climb raise boost elevate enhance promote amplify stimulate strengthen upregulate expand double triple',
      'decrease fall fell fallen drop decline shrink shrank shrunk diminish reduce lower inhibit suppress attenuate weaken downregulate halve',
    ],
    ['length', 'lengthen prolong', 'shorten'],
    ['width', 'widen', 'narrow'],
    ['speed', 'accelerate', 'decelerate slow'],
    ['merit', 'improve', 'worsen impair degrade deteriorate'],
  ],
  stemOf,
);

/** Words that give the sign of a correlation, or that turn a cause round, as in "loss of sleep". */
export const modifiers = indexed(
  [
    [
      '',
      'positive positively',
      'negative negatively inverse inversely loss lack absence removal depletion knockdown reduction without withdrawn withdrawal stopped removed',
    ],
  ],
  (word) => word,
);

/** Adjectives that name a scale after "more" or "less". */
export const graded = indexed(
  [
    ['mass', 'heavy massive', 'light'],
    ['speed', 'rapid rapidly quickly', 'slowly'],
    ['cost', 'expensive costly', 'affordable'],
    ['frequency', 'common frequent often frequently', 'rare rarely'],
  ],
  (word) => word,
);
