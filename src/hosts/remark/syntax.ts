import type { Options } from 'mdast-util-to-markdown';
import type {} from 'remark-parse';
import type { Data, Processor } from 'unified';
import { quartoFromMarkdown, quartoSyntax } from '../../manuscript/syntax.js';
import { whenAttached } from './run.js';
import { toMarkdownExtension } from './stringify.js';

/** Teaches a processor to read and write Quarto's Markdown. The last extension wins, so ours are added last. */
export function addSyntax(processor: Processor): void {
  whenAttached(processor, () => {
    const data: Data & { toMarkdownExtensions?: (Options | Options[])[] } = processor.data();
    const writers = (data.toMarkdownExtensions ??= []);
    (data.micromarkExtensions ??= []).push(...quartoSyntax());
    (data.fromMarkdownExtensions ??= []).push(...quartoFromMarkdown());
    writers.push(toMarkdownExtension(writers));
  });
}
