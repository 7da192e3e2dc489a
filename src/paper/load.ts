import path from 'node:path';
import { FiglintError, SpecError } from '../base/errors.js';
import { sourceOf } from '../base/source.js';
import type { Workspace } from '../base/workspace.js';
import { findClaimMap } from '../claims/find.js';
import { readManuscript } from '../manuscript/read.js';
import type { Manuscript, Project } from '../manuscript/types.js';
import { loadStyle } from '../style/load.js';
import type { Style } from '../style/types.js';
import { openTables } from '../tables/store.js';
import { claimFinder, linkArgument, numberText, testClaims } from './claims.js';
import { addStubs } from './figure-words.js';
import { claimFigures, figuresOf, type PlacedDirective } from './figures.js';
import { readSettings, type Settings, type SettingsInput } from './settings.js';
import { openTarget, type TargetOptions } from './target.js';
import type { Paper } from './types.js';

export interface PaperOptions extends TargetOptions {
  /** Over those in the documents. */
  settings?: SettingsInput;
  /** The text of directives that only a filter sees, such as those that a cell prints. */
  extraDirectives?: readonly string[];
}

/** The pipeline: from the files to everything that is known without a browser. */
export async function loadPaper(target: string, options: PaperOptions = {}): Promise<Paper> {
  // 1. Read the manuscripts, the settings and the claim map.
  const opened = openTarget(target, options);
  const { workspace, folder, project, claimsFile } = opened;
  const settings = readSettings(opened, options.settings ?? {}, options.cwd ?? '');
  const style = styleOf(workspace, settings);
  const map = findClaimMap(workspace, folder, claimsFile ? { ...settings, claims: [claimsFile] } : settings);
  const { home, sections } = map;
  if (project.asked.length === 0 && sections.length === 0 && map.problems.length === 0) {
    throw new FiglintError(
      `There is no manuscript or claim map in ${folder}. \`figlint init\` starts a paper.`,
    );
  }

  // 2. Test each claim on its data.
  const tables = openTables(workspace, settings.inputs ?? path.join(home, 'figure_inputs'));
  const { claims, ...tested } = await testClaims(sections, tables);
  const findClaim = claimFinder(claims);

  // 3. Plan each directive's chart, and write its caption.
  const folders = [...new Set([home, folder, tables.folder, workspace.root])];
  const directives = directivesOf(project, workspace, options.extraDirectives ?? []);
  const planned = await claimFigures(directives, findClaim, { workspace, tables, style, folders });
  const figures = project.documents.flatMap((document) => figuresOf(document, planned.figures, findClaim));

  // 4. Tie the paragraphs to the claims, and draft a stub where there is none.
  linkArgument(claims, figures, project.documents, findClaim);
  addStubs(claims);

  const problems = [...project.documents, map, tested, planned].flatMap((stage) => stage.problems);
  problems.push(...(await tables.problems()));
  return {
    ...{ workspace, folder, home, settings, style, project, sections, claims, figures, tables, problems },
    findClaim,
    numberText: (use) => numberText(use, findClaim),
  };
}

function styleOf(workspace: Workspace, settings: Settings): Style {
  try {
    return loadStyle(workspace, settings);
  } catch (error) {
    if (!(error instanceof SpecError) || error.place) throw error;
    throw new FiglintError(error.message, { place: settings.locate(error.path) });
  }
}

function directivesOf(project: Project, workspace: Workspace, extra: readonly string[]): PlacedDirective[] {
  const placed = (from: Manuscript, document = from): PlacedDirective[] =>
    from.directives.map((directive) => ({ directive, document }));
  const printedBy = (document: Manuscript): PlacedDirective[] =>
    extra.flatMap((text) =>
      placed(readManuscript(workspace, sourceOf(`${document.source.path} (cell output)`, text)), document),
    );
  return [
    ...project.documents.flatMap((document) => placed(document)),
    ...project.asked.slice(0, 1).flatMap(printedBy),
  ];
}
