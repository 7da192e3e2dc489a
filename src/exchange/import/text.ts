import { stripVTControlCharacters } from 'node:util';
import { FiglintError } from '../../base/errors.js';
import { placeAt, type Source } from '../../base/source.js';
import type { Workspace } from '../../base/workspace.js';

/** Four such bytes in a row are Chinese, Japanese or Cyrillic in a legacy encoding, or UTF-8 with a bad byte in it. */
const garbled = /\P{ASCII}{4}|[ÂÃ][\u0080-\u00bf]|â€/u;

/**
 * A plan's text. A model's reply is often saved with the fence around it, or with a comment above its JSON. Those lines
 * are blanked, so that the others keep their numbers.
 */
export function readText(file: string, workspace: Workspace): Source {
  const source = workspace.source(file);
  const at =
    source.encoding === 'windows-1252' && !source.text.includes('\0') ? source.text.search(garbled) : -1;
  if (at >= 0) {
    throw new FiglintError('This text is not in UTF-8, and would be garbled. Save the file as UTF-8.', {
      place: placeAt(source, at),
    });
  }
  const text = stripVTControlCharacters(source.text)
    .replace(/[^\P{Cc}\t\r\n]/gu, '')
    .replace(/^(\s*)```(?:json|ya?ml|markdown|md)?[ \t]*(\r?\n[^]*\n)```\s*$/i, '$1$2')
    .replace(/^(?:(?:\/\/|#).*\r?\n)+(?=\s*(?:\{\s*"|\[\s*\{))/, (comment) => comment.replace(/./g, ''));
  return { ...source, text };
}
