import { stripVTControlCharacters } from 'node:util';
import type { Source } from '../../base/source.js';
import type { Workspace } from '../../base/workspace.js';

/**
 * A plan's text. A model's reply is often saved with the fence around it, or with a comment above its JSON. Those lines
 * are blanked, so that the others keep their numbers.
 */
export function readText(file: string, workspace: Workspace): Source {
  const source = workspace.source(file);
  const text = stripVTControlCharacters(source.text)
    .replace(/[^\P{Cc}\t\r\n]/gu, '')
    .replace(/^(\s*)```(?:json|ya?ml|markdown|md)?[ \t]*(\r?\n[^]*\n)```\s*$/i, '$1$2')
    .replace(/^(?:(?:\/\/|#).*\r?\n)+(?=\s*(?:\{\s*"|\[\s*\{))/, (comment) => comment.replace(/./g, ''));
  return { ...source, text };
}
