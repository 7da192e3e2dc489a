import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote';
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types';
import { referenceKinds } from './kinds.js';
import { divFence, fencedCode, metadata, rawHtml } from './syntax/blocks.js';
import { bracketEnd, bracketStart } from './syntax/brackets.js';
import { citations } from './syntax/citations.js';
import { comment, inline, looseAttributes, math, rawTex, shortcode } from './syntax/inlines.js';
import { leaf } from './syntax/leaf.js';
import { openPage } from './syntax/page.js';
import { hangingBlock, paragraph, paragraphAt } from './syntax/paragraph.js';
import { surplusSign } from './syntax/surplus.js';
import { pipeTable } from './syntax/table.js';
import { treeExtension } from './syntax/tree.js';

/** The constructs of CommonMark, remark-gfm and remark-math that ours replace. */
const replaced = ['codeFenced', 'htmlFlow', 'table', 'mathFlow', 'mathText'];

function byCharacter(constructs: Record<string, Construct[]>): ConstructRecord {
  return Object.fromEntries(Object.entries(constructs).map(([sign, list]) => [sign.charCodeAt(0), list]));
}

/** The micromark extensions for Quarto's Markdown. `customKinds` are further prefixes of cross-references. */
export function quartoSyntax(customKinds: readonly string[] = []): Extension[] {
  const code = leaf('block', fencedCode);
  const citation = inline(citations(new Set([...referenceKinds, ...customKinds])));
  const unclaimed: Construct = { ...surplusSign, add: 'after' };
  const quarto: Extension = {
    disable: { null: replaced },
    document: { null: [openPage] },
    // These are tried before any `flow` construct, and so before remark-directive's, wherever that is listed.
    flowInitial: {
      ...byCharacter({
        ':': [leaf('block', divFence), paragraphAt(/:{2,}[ \t]*figure/iy)],
        '-': [leaf('block', metadata), paragraphAt()],
        ' ': [hangingBlock],
      }),
      [-2]: [hangingBlock],
    },
    flow: {
      ...byCharacter({ '`': [code], '~': [code], '<': [leaf('block', rawHtml)] }),
      null: [pipeTable, paragraph],
    },
    text: byCharacter({
      '{': [inline(shortcode), inline(looseAttributes), surplusSign],
      $: [inline(math), surplusSign],
      '\\': [inline(rawTex), unclaimed],
      '<': [inline(comment), surplusSign],
      '@': [citation, surplusSign],
      '[': [bracketStart, citation, surplusSign],
      '!': [bracketStart, surplusSign],
      '^': [bracketStart, surplusSign],
      ']': [bracketEnd, surplusSign],
      '*': [surplusSign],
      _: [surplusSign],
      '~': [surplusSign],
      '&': [unclaimed],
    }),
  };
  return [gfmFootnote(), gfmStrikethrough({ singleTilde: false }), quarto];
}

/** The mdast extensions that go with `quartoSyntax`. */
export function quartoFromMarkdown(): TreeExtension[] {
  return [gfmFootnoteFromMarkdown(), gfmStrikethroughFromMarkdown(), gfmTableFromMarkdown(), treeExtension];
}
