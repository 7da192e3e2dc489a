import { text } from 'node:stream/consumers';
import type { Commands } from '../command.js';

/** What the Lua filter calls: a request on standard input, the reply on standard output. */
export const pandocCommand: Commands = (program, terminal) => {
  program.command('pandoc', { hidden: true }).action(async () => {
    const { answer } = await import('../../pandoc/answer.js');
    const reply = await answer(process.stdin.isTTY ? '' : await text(process.stdin), terminal);
    terminal.stdout.write(JSON.stringify(reply));
  });
};
