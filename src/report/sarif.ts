import { relativePath } from '../base/files.js';
import { version } from '../base/package.js';
import type { Outcome } from '../engine/run.js';
import { rules } from '../lint/rules.js';
import { messagesOf } from './outcomes.js';

const levels = { error: 'error', warning: 'warning', info: 'note' };

/** A SARIF 2.1.0 log, for code-scanning services and editors. */
export function sarifReport(outcomes: readonly Outcome[], cwd: string): object {
  const driver = {
    name: 'figlint',
    version,
    rules: rules.map(({ id, summary, details, severity }) => ({
      id,
      shortDescription: { text: summary },
      help: { text: details, markdown: details },
      defaultConfiguration: { level: levels[severity] },
    })),
  };
  const results = messagesOf(outcomes).map(({ place, rule, severity, message }) => ({
    ruleId: rule,
    ruleIndex: rules.findIndex(({ id }) => id === rule),
    level: levels[severity],
    message: { text: message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: {
            uri: relativePath(cwd, place.file).split('/').map(encodeURIComponent).join('/'),
          },
          region: { startLine: place.line, startColumn: place.column },
        },
      },
    ],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}
