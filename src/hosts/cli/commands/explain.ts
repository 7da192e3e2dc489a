import { findRule } from '../../../lint/run.js';
import { ruleEntry, ruleList } from '../../../report/reference.js';
import type { Commands } from '../command.js';

export const explainCommand: Commands = (program, terminal) => {
  program
    .command('explain')
    .description('print what a rule reports and why, or list the rules')
    .argument('[rule]', 'such as caption-not-claim')
    .action((id?: string) => {
      terminal.stdout.write(id === undefined ? ruleList() : ruleEntry(findRule(id)));
    });
};
