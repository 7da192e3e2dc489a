import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { FiglintError, SpecError } from '../base/errors.js';
import { namesIn } from '../base/files.js';
import { packageFile } from '../base/package.js';
import { suggest } from '../base/words.js';
import type { Workspace } from '../base/workspace.js';
import { limitNames, readJournalFile, type JournalFile, type LimitKey } from './journal-file.js';
import type { Journal } from './types.js';

export function presetNames(): string[] {
  return namesIn(packageFile('templates', 'journals')).map((file) => path.basename(file, '.yml'));
}

function journalFrom(name: string, file: JournalFile): Journal {
  const { title, source, widths, font, text, dpi, formats, panels, confirmed = [] } = file;
  return {
    ...({ name, title, source, widths, font, text, dpi, formats, panels } as Journal),
    minWidth: file['min-width'],
    maxHeight: file['max-height'],
    minLine: file['min-line'],
    confirmed: confirmed.map((key) => limitNames[key]),
  };
}

/** A preset by its name, in any case and with hyphens or spaces for underscores. */
function readPreset(typed: string, context = ''): { name: string; file: JournalFile } {
  const name = typed.trim().toLowerCase().replace(/[- ]/g, '_');
  const names = presetNames();
  if (!names.includes(name)) {
    const hint = context ? '' : ' For a journal of your own, give the path of a `.yml` file.';
    throw new SpecError(
      `${context}There is no journal preset called \`${typed}\`.${suggest(typed, names)}${hint}`,
      ['journal'],
    );
  }
  const text = fs.readFileSync(packageFile('templates', 'journals', `${name}.yml`), 'utf8');
  return { name, file: parse(text) as JournalFile };
}

export function presetJournal(typed: string): Journal {
  const { name, file } = readPreset(typed);
  return journalFrom(name, file);
}

/** The widths that an author gave, with those inherited moved into order around them. */
function mergeWidths(base: Journal['widths'], own: JournalFile['widths'] = {}): Journal['widths'] {
  const single = own.single ?? Math.min(base.single, own['one-half'] ?? Infinity, own.double ?? Infinity);
  const double = own.double ?? Math.max(base.double, own['one-half'] ?? 0, single);
  const fits = base['one-half'] > single && base['one-half'] < double;
  return { single, 'one-half': own['one-half'] ?? (fits ? base['one-half'] : (single + double) / 2), double };
}

/** Likewise for type: an inherited size keeps to the author's limits, and an inherited limit to their sizes. */
function mergeText(base: Journal['text'], own: JournalFile['text'] = {}): Journal['text'] {
  const within = (size: number): number => Math.min(Math.max(size, own.min ?? 0), own.max ?? Infinity);
  const label = own.label ?? within(base.label);
  const tick = own.tick ?? within(Math.min(base.tick, label));
  const min = own.min ?? (base.min && Math.min(base.min, label, tick));
  const max = own.max ?? (base.max && Math.max(base.max, label, tick));
  return { label, tick, min, max };
}

function conflictIn({ widths, text }: Journal): string | undefined {
  if (widths.single > widths['one-half'] || widths['one-half'] > widths.double) {
    return '`widths` must not shrink from `single` to `one-half` to `double`.';
  }
  const outside = (size: number): boolean => size < (text.min ?? 0) || size > (text.max ?? Infinity);
  if (outside(text.label) || outside(text.tick)) {
    return '`text.label` and `text.tick` must lie between `text.min` and `text.max`.';
  }
  return undefined;
}

/** An author's own journal, laid over the preset that it extends. What it states counts as confirmed. */
export function ownJournal(workspace: Workspace, file: string): Journal {
  const shown = workspace.name(file);
  let own: JournalFile;
  try {
    workspace.confine(file);
    own = readJournalFile(workspace.source(file), shown, workspace.limits);
  } catch (error) {
    throw error instanceof FiglintError ? new SpecError(error.message, ['journal']) : error;
  }
  const base = readPreset(own.extends ?? 'default', `${shown} cannot extend its preset. `).file;
  const name = path.parse(file).name;
  const stated = (Object.keys(limitNames) as LimitKey[]).filter((key) => own[key] !== undefined);
  const text = mergeText(base.text as Journal['text'], own.text);
  const journal = journalFrom(name, {
    ...base,
    title: own.extends ? base.title : name,
    source: shown,
    ...own,
    widths: mergeWidths(base.widths as Journal['widths'], own.widths),
    text,
    panels: { ...base.panels, size: Math.max(base.panels!.size!, text.label), ...own.panels },
    confirmed: own.confirmed ?? [...new Set([...base.confirmed!, ...stated])],
  });
  const conflict = conflictIn(journal);
  if (conflict) throw new SpecError(`${shown}: ${conflict}`, ['journal']);
  return journal;
}
