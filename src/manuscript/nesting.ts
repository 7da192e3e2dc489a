import type { Nodes, Root } from 'mdast';
import { FiglintError } from '../base/errors.js';
import { LimitError, type Limits } from '../base/limits.js';
import type { Place } from '../base/problem.js';

type Locate = (index: number) => Place;

const markers = /^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]|\[\^[^\]\s]+\]:))+/;
const marker = />|[-+*][ \t]|\d[.)][ \t]|\]:/g;
const rule = /^[-*\s]*$/;

function refuse(limits: Limits, place: Place): never {
  throw new FiglintError(new LimitError('This text', 'nesting', limits).message, { place });
}

/** Counts how deep each line stands, without parsing. It errs only on text that nobody writes. */
class Depth {
  private divs = 0;
  private brackets = 0;
  private indents: number[] = [];
  private code = '';

  of(line: string): number {
    const typed = line.trim();
    const fence = /^(?:`{3,}|~{3,})/.exec(typed)?.[0];
    if (this.code) {
      if (fence === typed && fence.startsWith(this.code)) this.code = '';
      return 0;
    }
    if (fence && !typed.includes(fence, fence.length)) this.code = fence;
    if (!typed || fence) return (this.brackets = 0);
    if (typed.startsWith(':::')) this.divs = Math.max(0, this.divs + (/^:+$/.test(typed) ? -1 : 1));
    return Math.max(this.divs, this.lists(line), this.deepestBracket(line));
  }

  private lists(line: string): number {
    const prefix = rule.test(line) ? undefined : markers.exec(line.slice(0, 100_000))?.[0];
    if (!prefix) return 0;
    const indent = line.search(/\S/);
    while (this.indents.length > 0 && this.indents.at(-1)! >= indent) this.indents.pop();
    this.indents.push(indent);
    return this.indents.length - 1 + prefix.match(marker)!.length;
  }

  /** An interval such as `[0, 1)` opens a bracket that is never closed, and so does not count. */
  private deepestBracket(line: string): number {
    let deepest = 0;
    for (const [sign] of line.matchAll(/\\.|\[[^[\]()]{1,40}\)|[[\]]/g)) {
      if (sign === '[') deepest = Math.max(deepest, ++this.brackets);
      else if (sign === ']' && this.brackets > 0) this.brackets--;
    }
    return deepest;
  }
}

/** Refuses text that is nested past the limit, before the parser spends time and stack on it. */
export function checkNesting(text: string, limits: Limits, locate: Locate): void {
  const depth = new Depth();
  for (const line of text.matchAll(/^.*$/gm)) {
    if (depth.of(line[0]) > limits.nesting) refuse(limits, locate(line.index));
  }
}

/** Refuses a tree too deep to walk. Each level that the limit counts takes a few nodes. */
export function checkTreeDepth(tree: Root, limits: Limits, locate: Locate): void {
  let level: Nodes[] = [tree];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > limits.nesting * 4 + 8) refuse(limits, locate(level[0]!.position?.start.offset ?? 0));
    level = level.flatMap((node): Nodes[] => ('children' in node ? node.children : []));
  }
}
