import type { Options } from 'mdast-util-to-markdown';
import type {} from 'remark-parse';
import type { Data, Processor } from 'unified';
import { quartoFromMarkdown, quartoSyntax } from '../../manuscript/syntax.js';
import { whenAttached } from './run.js';
import { toMarkdownExtension } from './stringify.js';

/** remark-directive would write `12\:45`. A bare name is prose here, so only a colon before attributes needs that. */
function sparingColons(writer: Options | Options[]): Options | Options[] {
  if (Array.isArray(writer) || !writer.handlers?.textDirective) return writer;
  const unsafe = writer.unsafe?.map((pattern) =>
    pattern.character === ':' && pattern.after && !pattern.atBreak
      ? { ...pattern, after: '[^\\s:{]+\\{' }
      : pattern,
  );
  return { ...writer, unsafe };
}

/** Teaches a processor to read and write Quarto's Markdown. The last extension wins, so ours are added last. */
export function addSyntax(processor: Processor): void {
  whenAttached(processor, () => {
    const data: Data & { toMarkdownExtensions?: (Options | Options[])[] } = processor.data();
    const writers = (data.toMarkdownExtensions ?? []).map(sparingColons);
    (data.micromarkExtensions ??= []).push(...quartoSyntax());
    (data.fromMarkdownExtensions ??= []).push(...quartoFromMarkdown());
    data.toMarkdownExtensions = [...writers, toMarkdownExtension(writers)];
  });
}
