import { FiglintError } from '../../../base/errors.js';
import { relativePath } from '../../../base/files.js';
import type { Addition } from '../../../desk/new.js';
import { printable } from '../../../report/paint.js';
import { endpointFrom, type EndpointFlags } from '../../../review/endpoint.js';
import { paperOptions, withPaperFlags, type Commands, type PaperFlags, type Terminal } from '../command.js';
import { withModelFlags } from './review.js';

interface NewFlags extends PaperFlags, EndpointFlags {
  data: string;
  statement?: string;
  intent?: string;
  write?: boolean;
}

async function withModel(
  addition: Addition,
  flags: NewFlags,
  { cwd, env, stdout, stderr }: Terminal,
): Promise<Addition> {
  const endpoint = endpointFrom(flags, env);
  const { additionDiff, intentNotice, withIntent } = await import('../../../review/intent.js');
  stderr.write(intentNotice(endpoint));
  const designed = await withIntent(addition, flags.intent!, endpoint);
  stdout.write(printable(additionDiff(designed, cwd)));
  return designed;
}

export const newCommand: Commands = (program, terminal) => {
  const command = program
    .command('new')
    .description('add a claim, with a check drafted from its table, and its directive')
    .argument('<id>', "the claim's id, such as C3")
    .argument('[file]', "a manuscript or a paper's folder", '.')
    .requiredOption('--data <table>', 'its table, which is copied into figure_inputs/ if it is elsewhere')
    .option('--statement <sentence>', 'what it claims')
    .option(
      '--intent <words>',
      "have a model draft the figure's spec (this sends the words and the column names)",
    )
    .option('--write', 'write what the model drafted');

  withPaperFlags(withModelFlags(command)).action(async (id: string, target: string, flags: NewFlags) => {
    const { cwd, stdout, stderr } = terminal;
    const { editedSources, planAddition, refusalOf, writeAddition } = await import('../../../desk/new.js');
    const { data, statement, intent } = flags;
    let addition = await planAddition(target, { ...paperOptions(flags, terminal), id, data, statement });
    const refusal = await refusalOf(addition);
    if (refusal) throw new FiglintError(`${id} cannot be added. ${refusal}`);
    if (intent !== undefined) {
      addition = await withModel(addition, flags, terminal);
      if (!flags.write) return void stderr.write('Nothing is written without --write.\n');
    }

    const [map, manuscript] = editedSources(addition);
    const lines = [
      ...writeAddition(addition).map(
        ({ file, made }) => `${made ? 'Wrote' : 'Added to'} ${relativePath(cwd, file)}`,
      ),
      '',
      `${id} has a drafted ${addition.claim.check.estimate} of ${addition.claim.check.of}.`,
      ...(manuscript
        ? []
        : [`Its figure goes where a manuscript has \`:::figure<claim=${id}>\` and \`:::\`.`]),
      `Next: in ${relativePath(cwd, map!.path)}, see that the check is the one you mean, and set its \`expect\`.`,
    ];
    stdout.write(printable(`${lines.join('\n')}\n`));
  });
};
