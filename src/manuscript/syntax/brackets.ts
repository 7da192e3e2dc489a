import type { Nodes } from 'mdast';
import type { Construct, Event, State, Token, TokenizeContext } from 'micromark-util-types';
import { attributesAt, matchAt } from '../attributes.js';
import type { Finder } from './inlines.js';
import { consumeTo } from './leaf.js';
import { pageOf } from './page.js';
import { partnerOf } from './pairs.js';

/** Unlike CommonMark, Pandoc allows spaces in a bare address. */
const resource = /\(((?:[^()\\"]|\\[^]|"[^"\r\n]*"|\((?:[^()]|\([^()]*\))*\))*)\)/y;
const titled = /^([^]*?\S)\s+(?:"([^]*)"|'([^]*)')$/;

interface Opened {
  marker: Token;
  /** The offset after all that follows the `]`. */
  end: number;
  build(): Nodes;
}

/** The brackets that are open in each tokenizer, by the offset of their `]`. */
const opened = new WeakMap<TokenizeContext, Map<number, Opened>>();

function targetOf(typed: string): { url: string; title: string | null } {
  const [, address = typed.trim(), double, single] = titled.exec(typed.trim()) ?? [];
  const url = address.replace(/^<([^]*)>$/, '$1').replace(/\\([!-/:-@[-`{-~])/g, '$1');
  return { url: url.replace(/\s+/g, ' '), title: double ?? single ?? null };
}

/** What the text after a `]` makes of the brackets: an image, a link or a span. */
function tailAt(text: string, index: number, image: boolean): { end: number; build(): Nodes } | undefined {
  const target = matchAt(resource, text, index);
  const after = index + (target?.[0].length ?? 0);
  const { attributes, end = after } = attributesAt(text, after) ?? {};
  if (!target) {
    if (image || !attributes) return undefined;
    return { end, build: () => ({ type: 'textDirective', name: 'span', attributes, children: [] }) };
  }
  const fields = { ...targetOf(target[1]!), children: [], ...(attributes && { data: { attributes } }) };
  return { end, build: () => (image ? { type: 'image', ...fields } : { type: 'link', ...fields }) };
}

function bracketsAt(
  ...[run, index]: Parameters<Finder>
): (Omit<Opened, 'marker'> & { close: number }) | undefined {
  const { text } = run;
  const sign = text[index];
  const open = sign === '[' ? index : index + 1;
  const close = text[open] === '[' ? partnerOf(run, open) : undefined;
  if (close === undefined) return undefined;
  if (sign !== '^') {
    const tail = tailAt(text, close + 1, sign === '!');
    return tail && { ...tail, close };
  }
  // `^[1](link)^` and `^[1]^` are superscripts.
  if (/[({^]/.test(text.charAt(close + 1))) return undefined;
  return { close, end: close + 1, build: () => ({ type: 'inlineNote', children: [] }) };
}

/** `[`, `![` or `^[`, where it opens a span, a link, an image or a note. It stays text until it is closed. */
export const bracketStart: Construct = {
  tokenize(effects, ok, nok) {
    return (code) => {
      const page = pageOf(this);
      const at = this.now();
      const run = page.runAt(at);
      const found = bracketsAt(run, at.offset - run.start, page);
      if (!found) return nok(code);
      const marker = effects.enter('quartoLeaf', { _build: (value) => ({ type: 'text', value }) });
      if (!opened.has(this)) opened.set(this, new Map());
      opened
        .get(this)!
        .set(run.start + found.close, { marker, end: run.start + found.end, build: found.build });
      const done: State = (next) => {
        effects.exit('quartoLeaf');
        return ok(next);
      };
      return consumeTo(this, effects, at.offset + (code === 91 ? 1 : 2), done, nok)(code);
    };
  },
};

/** Wraps all from the opening marker to the closing one in a group, and settles the emphasis inside it. */
function resolveGroup(events: Event[], context: TokenizeContext): Event[] {
  const closer = events.at(-1)![1];
  const { marker, build } = opened.get(context)!.get(closer.start.offset)!;
  const enterOf = (token: Token): number =>
    events.findLastIndex(([kind, other]) => other === token && kind === 'enter');
  const tail = events.splice(enterOf(closer));
  const body = events.splice(enterOf(marker));
  const head = body.splice(0, body.findIndex(([kind, token]) => token === marker && kind === 'exit') + 1);
  const inner = (context.parser.constructs.insideSpan.null ?? []).reduce(
    (unresolved, construct) => construct.resolveAll?.(unresolved, context) ?? unresolved,
    body,
  );
  marker.type = 'quartoMarker';
  const group: Token = {
    type: 'quartoGroup',
    start: { ...marker.start },
    end: { ...closer.end },
    _build: build,
  };
  events.push(['enter', group, context]);
  for (const part of [head, inner, tail]) for (const event of part) events.push(event);
  events.push(['exit', group, context]);
  return events;
}

export const bracketEnd: Construct = {
  resolveTo: resolveGroup,
  tokenize(effects, ok, nok) {
    return (code) => {
      const found = opened.get(this)?.get(this.now().offset);
      if (!found) return nok(code);
      effects.enter('quartoMarker');
      const done: State = (next) => {
        effects.exit('quartoMarker');
        return ok(next);
      };
      return consumeTo(this, effects, found.end, done, nok)(code);
    };
  },
};
