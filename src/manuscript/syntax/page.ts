import type { Construct, ParseContext, Point, TokenizeContext } from 'micromark-util-types';

/** A stretch of inline content: a paragraph, or else one line. Nothing inline reaches past it. */
export interface Run {
  start: number;
  end: number;
  text?: string;
  /** The index of the partner of each opening bracket and brace. */
  pairs?: Map<number, number>;
  /** How often each sign has been left to micromark. */
  signs?: Map<string, number>;
}

const lineEnding = /[\r\n]|$/g;
/** `^` and `$` would also match at U+2028, which ends no line in Markdown. */
const codeCloser = /(?<=[\r\n])([ \t>]*)(`{3,}|~{3,})[ \t]*(?=[\r\n]|$)/g;

/**
 * The whole text of one parse. Pandoc decides what a line is by what comes later, as when a code fence is one only
 * if it is closed. micromark streams, so our constructs look ahead here.
 */
export class Page {
  /** The paragraph that each line belongs to. */
  readonly runs = new Map<number, Run>();
  /** The column of each div that is open. */
  readonly divs: number[] = [];
  /** The end of the last block under which indented lines hang, and are not code. */
  hangingEnd = -1;
  private readonly searches = new Map<string, { from: number; found: number }>();
  private readonly unclosedFences = new Set<string>();
  private environments?: Set<string>;

  constructor(readonly text: string) {}

  lineEnd(offset: number): number {
    lineEnding.lastIndex = offset;
    return lineEnding.exec(this.text)?.index ?? this.text.length;
  }

  restOfLine(offset: number): string {
    return this.text.slice(offset, this.lineEnd(offset));
  }

  /** The offset after the next `needle`. The answer is kept, so that many openers with no closer cost one search. */
  after(needle: string, from: number): number | undefined {
    let search = this.searches.get(needle);
    if (!search || from < search.from || (search.found >= 0 && from > search.found)) {
      this.searches.set(needle, (search = { from, found: this.text.indexOf(needle, from) }));
    }
    return search.found < 0 ? undefined : search.found + needle.length;
  }

  afterEnvironment(name: string, from: number): number | undefined {
    this.environments ??= new Set(this.text.match(/\\end\{[\w*]+\}/g));
    return this.environments.has(`\\end{${name}}`) ? this.after(`\\end{${name}}`, from) : undefined;
  }

  /** The end of the line that closes a code fence, which opened in `column`. */
  afterCode(fence: string, column: number, from: number): number | undefined {
    const key = `${column}${fence}`;
    if (this.unclosedFences.has(key)) return undefined;
    codeCloser.lastIndex = from;
    for (let match; (match = codeCloser.exec(this.text));) {
      const prefix = match[1]!;
      const fits = prefix.length < column + 3 && (column > 1 || !prefix.includes('>'));
      if (fits && match[2]!.startsWith(fence)) return codeCloser.lastIndex;
    }
    this.unclosedFences.add(key);
    return undefined;
  }

  runAt({ line, column, offset }: Point): Run & { text: string } {
    let run = this.runs.get(line);
    if (!run) this.runs.set(line, (run = { start: offset - column + 1, end: this.lineEnd(offset) }));
    run.text ??= this.text.slice(run.start, run.end);
    return run as Run & { text: string };
  }
}

const pages = new WeakMap<ParseContext, Page>();

export function pageOf(context: TokenizeContext): Page {
  return pages.get(context.parser)!;
}

function wholeText(context: TokenizeContext): string {
  const at = (chunk: number): Point => ({ ...context.now(), _index: chunk, _bufferIndex: -1 });
  const chunks = context.sliceStream({ start: at(0), end: at(Infinity) });
  return context.sliceSerialize({ start: at(0), end: at(chunks.length - 1) });
}

/** Never matches. It runs before any other construct of ours, in the one tokenizer that holds all the text. */
export const openPage: Construct = {
  tokenize(effects, ok, nok) {
    if (!pages.has(this.parser)) pages.set(this.parser, new Page(wholeText(this)));
    return nok;
  },
};
