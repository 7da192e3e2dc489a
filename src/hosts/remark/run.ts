import path from 'node:path';
import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { FiglintError } from '../../base/errors.js';
import { relativePath } from '../../base/files.js';
import type { Place } from '../../base/problem.js';
import { placeAt, sourceOf } from '../../base/source.js';
import type { Outcome } from '../../engine/run.js';
import type { PaperOptions } from '../../paper/load.js';
import { settingsSchema } from '../../paper/settings.js';
import type { Options } from './options.js';

type Run = (target: string, options: PaperOptions) => Promise<Outcome>;

const parsedText = new WeakMap<object, string>();

/** Calls `setUp` once every other plugin is attached, so that the order of the plugins does not matter. */
export function whenAttached(processor: Processor, setUp: () => void): void {
  processor.use(() => setUp());
}

function checked(options: Readonly<Options> | null | undefined): Options {
  const issue = settingsSchema.safeParse(options ?? {}).error?.issues[0];
  if (!issue) return options ?? {};
  throw new FiglintError(`figlint cannot take its options: ${[...issue.path, issue.message].join(': ')}.`);
}

function report({ paper, messages }: Outcome, own: string, file: VFile): void {
  const pointOf = ({ line, column, start }: Place): { line: number; column: number; offset?: number } => ({
    line,
    column,
    offset: start,
  });
  for (const { place, rule, severity, message } of messages) {
    const source = paper.workspace.alreadyRead(place.file);
    const end = source && place.end !== undefined ? placeAt(source, place.end) : place;
    const elsewhere = place.file === own ? '' : relativePath(file.cwd, place.file);
    // A reporter lists a message under the file that was processed, whatever file it names.
    const added = file.message(elsewhere ? `In ${elsewhere}: ${message}` : message, {
      place: { start: pointOf(place), end: pointOf(end) },
      ruleId: rule,
      source: 'figlint',
    });
    added.fatal = severity === 'info' ? undefined : severity === 'error' || paper.settings.strict;
    if (elsewhere) added.file = elsewhere;
  }
}

/** Gives a function that runs the engine on a file's own text, and adds the findings to the file. */
export function runnerFor(
  processor: Processor,
  run: Run,
  options: Readonly<Options> | null | undefined,
): (tree: Root, file: VFile) => Promise<Outcome> {
  const settings = checked(options);
  // `processor.run(tree)` has no file, and figlint judges the source.
  whenAttached(processor, () => {
    const { parser } = processor;
    if (!parser) return;
    processor.parser = (text, file) => {
      const tree = parser(text, file);
      parsedText.set(tree, text);
      return tree;
    };
  });
  return async (tree, file) => {
    const target = path.resolve(file.cwd, file.path ?? 'untitled.md');
    const sources = [sourceOf(target, parsedText.get(tree) ?? String(file))];
    const outcome = await run(target, { cwd: file.cwd, settings, sources });
    report(outcome, target, file);
    return outcome;
  };
}
