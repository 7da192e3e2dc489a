import path from 'node:path';
import { relativePath } from '../../base/files.js';
import { sourceOf } from '../../base/source.js';
import { runBuild, runLint, type Outcome } from '../../engine/run.js';
import type { Message } from '../../lint/rule.js';
import type { Directive } from '../../manuscript/types.js';
import type { PaperOptions } from '../../paper/load.js';
import { readSettings } from '../../paper/settings.js';
import { openTarget, type TargetOptions } from '../../paper/target.js';
import { directiveText, pairUp } from './directives.js';
import type { Request } from './request.js';
import { settingsOver } from './settings.js';

type Surroundings = Required<Pick<TargetOptions, 'cwd' | 'env'>>;

/** What to open for the filter's document. Pandoc joins several inputs, so the first is made to include the others. */
function targetOf(request: Request, surroundings: Surroundings): [string, TargetOptions] {
  const { cwd } = surroundings;
  const [first, ...others] = request.inputs.map((input) => path.resolve(cwd, input));
  if (request.wholeBook && request.project) return [request.project, surroundings];
  if (first && others.length === 0) return [first, surroundings];

  const file = first ?? path.join(cwd, 'stdin.md');
  const text = first ? openTarget(first, surroundings).workspace.source(first).text : (request.text ?? '');
  const includes = others.map(
    (other) => `\n\n{{< include "${relativePath(path.dirname(file), other)}" >}}\n`,
  );
  return [file, { ...surroundings, sources: [sourceOf(file, text + includes.join(''))] }];
}

/** The lint knows the labels in the source, and a reference to a figure that a cell printed is not broken. */
function withPrintedLabels(outcome: Outcome): Outcome {
  const { figures, project } = outcome.paper;
  const ids = new Set(figures.flatMap((figure) => (figure.kind === 'directive' ? figure.id : [])));
  const sound = project.asked.flatMap(({ references }) => references).filter(({ label }) => ids.has(label));
  const isSound = ({ rule, place }: Message): boolean =>
    rule === 'broken-reference' &&
    sound.some((reference) => reference.place.file === place.file && reference.place.start === place.start);
  return { ...outcome, messages: outcome.messages.filter((message) => !isSound(message)) };
}

/** Lints or builds the paper that the filter is in, with the directives that only the filter has seen. */
export async function outcomeFor(request: Request, surroundings: Surroundings): Promise<Outcome> {
  const [target, base] = targetOf(request, surroundings);
  const opened = openTarget(target, base);
  const { project } = opened;
  const written = readSettings(opened, {}, surroundings.cwd);
  const paired = pairUp(
    request.directives,
    project.asked.flatMap(({ directives }): Directive[] => directives),
  );
  const options: PaperOptions = {
    ...base,
    settings: settingsOver(written, request, opened, surroundings.env),
    extraDirectives: request.directives.filter((_, index) => !paired[index]).map(directiveText),
  };
  if (request.task !== 'build') return runLint(target, options);
  const formats = written.formats && [...new Set([...written.formats, request.format])];
  return withPrintedLabels(await runBuild(target, { ...options, formats }));
}
