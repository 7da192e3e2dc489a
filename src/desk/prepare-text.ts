import { relativePath } from '../base/files.js';
import { countOf, listOf } from '../base/words.js';
import { printable } from '../report/paint.js';
import type { Prepared } from './prepare-record.js';

/** What `figlint prepare` says of one table. */
export function preparedText(prepared: Prepared, cwd: string): string {
  const { table, rows, columns, inputs, script, provenance, draftedSchema, claims } = prepared;
  const name = (file: string): string => relativePath(cwd, file);
  const facts = {
    from: inputs.length > 4 ? countOf(inputs.length, 'file') : listOf(inputs.map(name)),
    script: script && name(script),
    claims: claims.join(', '),
    provenance: name(provenance),
    schema: draftedSchema && `${name(draftedSchema)} (a draft: check its labels, and add units)`,
  };
  const lines = Object.entries(facts).flatMap(([key, text]) =>
    text ? [`  ${key.padEnd(12)}${text}\n`] : [],
  );
  return printable(
    `${name(table)}: ${countOf(rows, 'row')}, ${countOf(columns.length, 'column')}\n${lines.join('')}`,
  );
}
