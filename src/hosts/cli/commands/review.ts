import { Option, type Command } from 'commander';
import { FiglintError } from '../../../base/errors.js';
import { painter } from '../../../report/paint.js';
import { endpointFrom, type EndpointFlags } from '../../../review/endpoint.js';
import { browserOption, paperOptions, withPaperFlags, type Commands, type PaperFlags } from '../command.js';

interface ReviewFlags extends PaperFlags, EndpointFlags {
  figure?: string[];
  refine?: boolean;
  write?: boolean;
  passes?: boolean;
  dryRun?: boolean;
  browser?: string;
  format: 'text' | 'json';
}

/** Adds the flags of the commands that ask a model. */
export function withModelFlags(command: Command): Command {
  return command
    .option('--model <name>', 'the model to ask, over FIGLINT_MODEL')
    .option('--model-url <url>', 'an OpenAI-compatible address, over FIGLINT_MODEL_URL')
    .option('--timeout <seconds>', 'how long to wait for each reply (default: 120)');
}

export const reviewCommand: Commands = (program, terminal) => {
  const command = program
    .command('review')
    .description('have a model read the figures or the passes (this sends them to it)')
    .argument('[file]', "a manuscript or a paper's folder", '.')
    .option('--figure <id>', "only this figure, or this claim's", (id, ids: string[] = []) => [...ids, id])
    .option('--refine', 'try up to three changes to the spec of each figure that fails')
    .option('--write', 'write the changes that --refine keeps')
    .option('--passes', 'have the paragraphs alone and the captions alone read for gaps')
    .option('--dry-run', 'say what would be sent, and send nothing')
    .addOption(browserOption())
    .addOption(
      new Option('--format <format>', 'how to print the review').choices(['text', 'json']).default('text'),
    );

  withPaperFlags(withModelFlags(command)).action(async (target: string, flags: ReviewFlags) => {
    const { cwd, env, stdout, stderr } = terminal;
    if (flags.write && !flags.refine)
      throw new FiglintError('`--write` needs `--refine`, which proposes the changes.');
    const endpoint = endpointFrom(flags, env);
    const { planReview, runReview, statusOf } = await import('../../../review/review.js');
    const { contentsOf, noticeText, reviewJson, reviewText } = await import('../../../review/report.js');
    const { writeChanges } = await import('../../../review/changes.js');

    const { figure: figures, refine, passes, browser } = flags;
    const plan = await planReview(target, {
      ...paperOptions(flags, terminal),
      figures,
      refine,
      passes,
      browser,
    });
    stderr.write(noticeText(endpoint, contentsOf(plan)));
    if (flags.dryRun) return void stderr.write('This was a dry run: nothing was sent.\n');

    const review = await runReview(plan, endpoint);
    stdout.write(
      flags.format === 'json'
        ? `${JSON.stringify(reviewJson(review, endpoint, cwd), null, 2)}\n`
        : reviewText(review, cwd, painter(stdout, env)),
    );
    if (flags.write) writeChanges(review.changes);
    if (review.changes.length > 0) {
      stderr.write(flags.write ? 'The changes are written.\n' : 'Nothing is written without --write.\n');
    }
    terminal.exit(statusOf(review, flags.write ?? false));
  });
};
