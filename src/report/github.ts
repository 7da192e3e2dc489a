import { relativePath } from '../base/files.js';
import type { Outcome } from '../engine/run.js';
import { messagesOf } from './outcomes.js';
import { printable } from './paint.js';

const commands = { error: 'error', warning: 'warning', info: 'notice' };

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubReport(outcomes: readonly Outcome[], cwd: string): string {
  return messagesOf(outcomes)
    .map(({ place, rule, severity, message }) => {
      const file = escape(relativePath(cwd, place.file), /[%\r\n:,]/g);
      const properties = `file=${file},line=${place.line},col=${place.column},title=${rule}`;
      return `::${commands[severity]} ${properties}::${escape(message, /[%\r\n]/g)}\n`;
    })
    .join('');
}
