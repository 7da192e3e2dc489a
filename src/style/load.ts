import path from 'node:path';
import { SpecError } from '../base/errors.js';
import { suggest } from '../base/words.js';
import type { Workspace } from '../base/workspace.js';
import { ownJournal, presetJournal } from './journals.js';
import { themes } from './themes.js';
import type { Style, Theme } from './types.js';

function themeCalled(typed: string): Theme {
  const theme = themes.find(({ name }) => name === typed.trim().toLowerCase());
  if (theme) return theme;
  const names = themes.map(({ name }) => name);
  throw new SpecError(`There is no theme called \`${typed}\`.${suggest(typed, names)}`, ['theme']);
}

/** `journal` is the name of a preset, or the absolute path of an author's own YAML file. */
export function loadStyle(workspace: Workspace, settings: { journal?: string; theme?: string }): Style {
  const { journal = 'default', theme = 'default' } = settings;
  return {
    journal: path.isAbsolute(journal) ? ownJournal(workspace, journal) : presetJournal(journal),
    theme: themeCalled(theme),
  };
}
