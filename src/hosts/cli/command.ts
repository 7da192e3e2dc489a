import { Option, type Command } from 'commander';
import type { PaperOptions } from '../../paper/load.js';

/** The surroundings of one run of the command line. */
export interface Terminal {
  cwd: string;
  env: NodeJS.ProcessEnv;
  stdout: NodeJS.WriteStream;
  stderr: NodeJS.WriteStream;
  /** Sets the exit status. */
  exit(code: number): void;
}

/** Adds commands to the program. Their actions import what they need, so that the others start fast. */
export type Commands = (program: Command, terminal: Terminal) => void;

export interface PaperFlags {
  journal?: string;
  theme?: string;
  allowOutside?: boolean;
  limit?: string[];
}

export function limitOption(): Option {
  const option = new Option('--limit <name=number>', 'change a limit on input');
  return option.argParser((item, all: string[] = []) => [...all, item]);
}

export function browserOption(): Option {
  return new Option('--browser <path>', 'a browser or a ws:// address to draw with, over FIGLINT_BROWSER');
}

/** Adds the flags of every command that reads a paper. */
export function withPaperFlags(command: Command): Command {
  return command
    .option('--journal <name>', 'a preset or a YAML file, over the one in the settings')
    .option('--theme <name>', 'a theme, over the one in the settings')
    .option('--allow-outside', 'let claims read files from outside the project')
    .addOption(limitOption());
}

export function paperOptions(flags: PaperFlags, terminal: Terminal): PaperOptions {
  return {
    cwd: terminal.cwd,
    env: terminal.env,
    settings: { journal: flags.journal, theme: flags.theme },
    allowOutside: flags.allowOutside,
    limits: flags.limit,
  };
}
