// The pages and schemas that are made from the source's own declarations.
import { limitTable } from '../src/base/limits.js';
import { jsonSchemas } from '../src/desk/schemas.js';
import { createProgram } from '../src/hosts/cli/program.js';
import { groupTitles } from '../src/lint/rule.js';
import { rules } from '../src/lint/rules.js';
import { settingsSchema } from '../src/paper/settings.js';
import { ruleEntry } from '../src/report/reference.js';
import type { Command, Option } from 'commander';
import type { Terminal } from '../src/hosts/cli/command.js';
import { chartReference } from './chart-reference.js';

const notice = '<!-- Written by `npm run generate`. Edit the source, not this page. -->';

const page = (...blocks: string[]): string =>
  `${[notice, ...blocks].map((block) => block.trim()).join('\n\n')}\n`;

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function ruleReference(): string {
  const rows = rules.map(({ id, group, severity, summary }) => [
    `[\`${id}\`](#${id})`,
    groupTitles[group],
    severity,
    summary,
  ]);
  return page(
    '# Rules',
    `An error is certainly wrong, a warning is nearly always worth acting on, and information is advice. The
[\`rules\` setting](settings.md) changes a severity, and \`<!-- figlint ignore RULE -->\` silences the next block. The
Drawn figure rules run only in a build. \`figlint explain RULE\` prints an entry, and every example is a test.`,
    table(['Rule', 'Group', 'Severity', 'Reports'], rows),
    ...rules.map(ruleEntry),
  );
}

const variables = [
  ['FIGLINT_BROWSER', 'The path of Chrome, Chromium or Edge, or the `ws://` address of one that is running.'],
  ['FIGLINT_NO_SANDBOX', '`1` starts the browser without its sandbox, where the system cannot provide one.'],
  ['FIGLINT_TIMEOUT', 'Seconds to wait for the browser to start, and for each figure.'],
  ['FIGLINT_ALLOW_OUTSIDE', '`1` does what `--allow-outside` does, in every host.'],
  ['FIGLINT_LIMITS', 'Limits to change, as in `figures=2000,panels=100`.'],
  ['FIGLINT', 'The figlint program, for a Quarto or Pandoc filter that cannot find it.'],
  ['FIGLINT_MODEL', 'With `FIGLINT_MODEL_URL` and `FIGLINT_MODEL_KEY`, the model for [review](review.md).'],
  ['FIGLINT_DEBUG', '`1` prints the stack of a fault in figlint itself.'],
  ['SOURCE_DATE_EPOCH', 'The time to record, so that the same inputs give the same bytes.'],
  ['NO_COLOR', 'Turns colour off. `FORCE_COLOR` turns it on in a pipe.'],
];

function settingsReference(): string {
  const settings = Object.entries(settingsSchema.shape).map(([key, { description }]) => [
    `\`${key}\``,
    description!,
  ]);
  const limits = Object.entries(limitTable).map(([name, { value, counts }]) => [
    `\`${name}\``,
    value.toLocaleString('en-US'),
    counts,
  ]);
  return page(
    '# Settings and limits',
    `Settings go under \`figlint:\` in the front matter, a folder's \`_metadata.yml\` or \`_quarto.yml\`. The nearest
wins, and a flag wins over all. None is required. A path starts from the file that gives it.`,
    '```yaml\nfiglint:\n  journal: nature\n  formats: [pdf, tiff]\n  rules: {meaning-first: off, uncited-figure: error}\n```',
    table(['Key', 'Meaning'], settings),
    `The project's root is the nearest folder with \`_quarto.yml\`, else the git root, else the paper's folder.
\`planning/\` is looked for from the manuscript's folder up to there, and \`_figlint/\` is written there.`,
    `For editors, the package has JSON Schemas of these settings and of a claim's block:
\`figlint/schemas/settings.schema.json\` and \`figlint/schemas/claim.schema.json\`.`,
    '## Environment',
    'No document can choose a program to run, a host to call or a limit. Only flags and these variables do.',
    table(
      ['Variable', 'Meaning'],
      variables.map(([name, meaning]) => [`\`${name}\``, meaning!]),
    ),
    '## Limits',
    'Input past a limit is refused with a message that names it. `--limit NAME=N` or `FIGLINT_LIMITS` changes one.',
    table(['Limit', 'Default', 'Counts'], limits),
  );
}

/** Flags that most commands take are listed once. */
const commonFlags = ['--journal', '--theme', '--allow-outside', '--limit'];

function flagRow({ flags, description, argChoices }: Option): string[] {
  return [
    `\`${flags}\``,
    `${description}${argChoices ? `: ${argChoices.map((choice) => `\`${choice}\``).join(', ')}` : ''}`,
  ];
}

function commandEntry(command: Command): string {
  const isCommon = ({ long }: Option): boolean => commonFlags.includes(long!);
  const readsPaper = command.options.filter(isCommon).length === commonFlags.length;
  const own = command.options.filter((option) => !option.hidden && !(readsPaper && isCommon(option)));
  const rows = [
    ...command.registeredArguments.map((each) => [`\`${each.name()}\``, each.description]),
    ...own.map(flagRow),
  ];
  const description = command.description().replace(/^./, (first) => first.toUpperCase());
  const usage = `\`figlint ${command.name()} ${command.usage()}\``;
  return [
    `## ${command.name()}`,
    `${description}. ${usage}`,
    rows.length > 0 ? table(['Takes', 'Meaning'], rows) : '',
  ].join('\n\n');
}

function commandReference(): string {
  const program = createProgram({} as Terminal);
  const commands = program
    .createHelp()
    .visibleCommands(program)
    .filter((command) => command.name() !== 'help');
  return page(
    '# Commands',
    `\`figlint FILE\` is \`figlint lint FILE\`. With no file, a command takes the working folder. The exit status is 0 with no
errors, 1 with errors (or warnings, under \`--strict\`), and 2 when it could not run. [Reports](reports.md) describes
each \`--format\`. The commands that read a paper take these flags too:`,
    table(
      ['Flag', 'Meaning'],
      commands[0]!.options.filter(({ long }) => commonFlags.includes(long!)).map(flagRow),
    ),
    ...commands.map(commandEntry),
  );
}

/** Each generated file's text, by its path in the repository. */
export function references(): Record<string, string> {
  const schemas = Object.entries(jsonSchemas()).map(([name, schema]) => [
    `schemas/${name}.schema.json`,
    `${JSON.stringify(schema, null, 2)}\n`,
  ]);
  return {
    'docs/rules.md': ruleReference(),
    'docs/settings.md': settingsReference(),
    'docs/commands.md': commandReference(),
    'docs/charts.md': chartReference(),
    ...Object.fromEntries(schemas),
  };
}
