import type { Nodes } from 'mdast';
import type { Code, Construct, Effects, Point, State, TokenizeContext } from 'micromark-util-types';
import { pageOf, type Page } from './page.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    quartoLeaf: 'quartoLeaf';
    quartoLine: 'quartoLine';
    quartoGroup: 'quartoGroup';
    quartoMarker: 'quartoMarker';
    quartoSign: 'quartoSign';
  }
  interface Token {
    /** Makes the token's node from its text, which has lost the markers of the lists and quotes around it. */
    _build?: (typed: string) => Nodes;
  }
}

/** Something that has been recognised by looking ahead. */
export interface Leaf {
  /** The offset after it. */
  end: number;
  build(typed: string): Nodes;
}

export const isLineEnding = (code: Code): boolean => code !== null && code < -2;

/** Consumes up to an offset, a token to each line. `short` follows if the content ends sooner. */
export function consumeTo(
  context: TokenizeContext,
  effects: Effects,
  end: number,
  ok: State,
  short: State,
): State {
  let left = 0;

  const lineStart: State = (code) => {
    left = end - context.now().offset;
    if (left <= 0) return ok(code);
    if (code === null) return short(code);
    if (!isLineEnding(code)) {
      effects.enter('quartoLine');
      return inLine(code);
    }
    effects.enter('lineEnding');
    effects.consume(code);
    effects.exit('lineEnding');
    return lineStart;
  };

  const inLine: State = (code) => {
    // A virtual space pads a tab, and takes up no offset.
    if (code === null || isLineEnding(code) || (left <= 0 && code !== -1)) {
      effects.exit('quartoLine');
      return left <= 0 ? ok(code) : lineStart(code);
    }
    if (code !== -1) left--;
    effects.consume(code);
    return inLine;
  };

  return lineStart;
}

/** A construct for whatever `find` recognises. A block that its list or quote cuts short still stands. */
export function leaf(
  level: 'block' | 'inline',
  find: (page: Page, at: Point) => Leaf | undefined,
): Construct {
  return {
    concrete: level === 'block',
    tokenize(effects, ok, nok) {
      return (code) => {
        const found = find(pageOf(this), this.now());
        if (!found) return nok(code);
        effects.enter('quartoLeaf', { _build: found.build });
        const done: State = (next) => {
          effects.exit('quartoLeaf');
          return ok(next);
        };
        return consumeTo(this, effects, found.end, done, level === 'block' ? done : nok)(code);
      };
    },
  };
}
