import { content } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import type { Construct, Effects, Point, State, Token, TokenizeContext } from 'micromark-util-types';
import { matchAt } from '../attributes.js';
import { blockTag, closesDiv, endsInBlockTag, fencedCode, insertion } from './blocks.js';
import { isLineEnding } from './leaf.js';
import { pageOf, type Page, type Run } from './page.js';

const reaching = /\\begin\{([\w*]+)\}|\\.|(?<!`)(`+)(?!`).*?(?<!`)\2(?!`)|<!--/g;
const texBlock = /^(?:\\[A-Za-z]+\*?(?:\[[^\]]*\]|\{.*\})?\s*){1,8}$|\\end\{[\w*]+\}$/;
const startsBlock = /^(?:#{1,6}\s|:::|---)/;
const underline = /^(?:=+|-+)[ \t]*$/;
/** The markers of Pandoc's lettered, example and definition lists. */
const pandocMarker = /^ {0,3}(?:[:~]|\(?(?:[A-Za-z#]|[ivxIVX]+|@[\w-]*)[.)]|\(\d+\))[ \t]/;
const ruledTable =
  /---[- \t]*\r?\n[ \t]*\S.*\r?\n(?:(?!```|:::|#).*\r?\n){0,400}? *---[- \t]*(?=\r?\n\s*?[\r\n:]|\s*$)/y;

/** How far the comments and TeX environments that open in `text` reach. A blank line does not end them. */
function reachOf(page: Page, from: number, to: number): number {
  const line = page.text.slice(from, to);
  let reach = from;
  if (!line.includes('<!--') && !line.includes('\\begin')) return reach;
  for (let index = 0, match; (match = matchAt(reaching, line, index));) {
    index = match.index + match[0].length;
    if (match[1]) reach = page.afterEnvironment(match[1], from + index) ?? reach;
    else if (match[0] === '<!--') reach = page.after('-->', from + index - 2) ?? reach;
    index = Math.max(index, reach - from);
  }
  return reach;
}

/** What has been read of a paragraph, and whether the next line carries it on. */
class Lines {
  readonly run: Run;
  private count = 0;
  private reach: number;
  private last = '';
  private hangs = false;

  constructor(
    private readonly page: Page,
    start: number,
  ) {
    this.run = { start, end: start };
    this.reach = start + (matchAt(ruledTable, page.text, start)?.[0].length ?? 0);
  }

  add({ offset, line }: Point): void {
    const { page, run } = this;
    run.end = page.lineEnd(offset);
    page.runs.set(line, run);
    this.count++;
    this.last = page.text.slice(offset, run.end).trim();
    if (this.reach < run.end) this.reach = reachOf(page, Math.max(offset, this.reach), run.end);
    this.hangs ||= pandocMarker.test(page.text.slice(offset, offset + 24));
    if (this.hangs || this.endsInTag()) page.hangingEnd = run.end;
  }

  /** Whether a comment, an environment or a table is open at the end of the last line. */
  get open(): boolean {
    return this.reach > this.run.end;
  }

  /** Whether the last line closed something that Pandoc takes for a block, so that any other may follow. */
  get closed(): boolean {
    return !this.open && (this.endsInTag() || (this.last.includes('\\') && texBlock.test(this.last)));
  }

  /** Unlike CommonMark, Pandoc lets no heading, rule, list, quote or opening fence interrupt a paragraph. */
  continuesAt(at: Point, lazy: boolean): boolean {
    const { page } = this;
    const line = page.restOfLine(at.offset);
    const indent = line.search(/[^ \t]/);
    if (indent < 0 || closesDiv(page, at) || matchAt(insertion, this.last, 0)) return false;
    if (matchAt(insertion, line, 0) || matchAt(blockTag, page.text, at.offset)) return false;
    const code = { ...at, offset: at.offset + indent, column: at.column + indent };
    if (line[indent] === '`' && indent < 4 && fencedCode(page, code)) return false;
    if (this.count === 1 && !lazy && underline.test(line)) return false;
    return !(startsBlock.test(line) && this.closed);
  }

  private endsInTag(): boolean {
    return this.last.endsWith('>') && endsInBlockTag.test(this.last);
  }
}

/** Whether a list or a quote stands to the left of the cursor. */
function isNested(context: TokenizeContext): boolean {
  const tail = context.events.at(-1)?.[1];
  return (tail?.type === 'linePrefix' ? tail.start : context.now()).column > 1;
}

function tokenizeParagraph(this: TokenizeContext, effects: Effects, ok: State): State {
  const lines = new Lines(pageOf(this), this.now().offset);
  const nested = isNested(this);
  let previous: Token | undefined;
  let nextText = 0;

  const nextLine: Construct = {
    partial: true,
    tokenize: (ahead, yes, no) => (code) => {
      // An open comment or environment goes on over blank lines, unless its list or quote ends with them.
      const blanks: State = (next) => {
        if (next === null) return no(next);
        if (next > 32) {
          nextText = this.now().offset;
          return yes(next);
        }
        const type = isLineEnding(next) ? 'lineEnding' : 'whitespace';
        ahead.enter(type);
        ahead.consume(next);
        ahead.exit(type);
        return blanks;
      };
      ahead.exit('chunkContent');
      ahead.enter('lineEnding');
      ahead.consume(code);
      ahead.exit('lineEnding');
      if (lines.open) return blanks;
      return (first) => {
        const at = this.now();
        return first !== null && lines.continuesAt(at, Boolean(this.parser.lazy[at.line]))
          ? yes(first)
          : no(first);
      };
    },
  };

  const lineStart: State = (code) => {
    lines.add(this.now());
    const chunk = effects.enter('chunkContent', { contentType: 'content', previous });
    if (previous) previous.next = chunk;
    previous = chunk;
    return inLine(code);
  };

  const inLine: State = (code) => {
    if (code === null) return end(code);
    if (!isLineEnding(code)) {
      effects.consume(code);
      return inLine;
    }
    if (this.now().offset < nextText) return atLineEnding(code);
    this.currentConstruct = lines.open || !(nested || lines.closed) ? unbreakable : paragraph;
    return effects.check(nextLine, atLineEnding, end)(code);
  };

  const atLineEnding: State = (code) => {
    effects.consume(code);
    effects.exit('chunkContent');
    return lineStart;
  };

  const end: State = (code) => {
    effects.exit('chunkContent');
    effects.exit('content');
    return ok(code);
  };

  return (code) => {
    effects.enter('content');
    return lineStart(code);
  };
}

/** A paragraph that ends where Pandoc ends it. It takes the place of micromark's own. */
export const paragraph: Construct = { add: 'after', tokenize: tokenizeParagraph, resolve: content.resolve };

/** micromark starts no list or quote inside a concrete construct. */
const unbreakable: Construct = { ...paragraph, concrete: true };

/** A paragraph, ahead of the construct that would otherwise take a line that matches `pattern`. */
export function paragraphAt(pattern: RegExp = ruledTable): Construct {
  return {
    resolve: content.resolve,
    tokenize(effects, ok, nok) {
      return matchAt(pattern, pageOf(this).text, this.now().offset)
        ? tokenizeParagraph.call(this, effects, ok)
        : nok;
    },
  };
}

const whitespace = /\s*/y;

/** An indented block under an HTML tag or an item of one of Pandoc's own lists. It is not code. */
export const hangingBlock: Construct = {
  tokenize(effects, ok, nok) {
    const page = pageOf(this);
    const { hangingEnd, text } = page;
    if (hangingEnd < 0 || hangingEnd + matchAt(whitespace, text, hangingEnd)![0].length < this.now().offset) {
      page.hangingEnd = -1;
      return nok;
    }
    const done: State = (code) => {
      page.hangingEnd = this.now().offset;
      return ok(code);
    };
    const { flow, flowInitial } = this.parser.constructs;
    return factorySpace(
      effects,
      effects.attempt(flowInitial, done, effects.attempt(flow, done, nok)),
      'linePrefix',
    );
  },
};
