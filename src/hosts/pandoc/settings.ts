import path from 'node:path';
import { projectFileIn } from '../../base/workspace.js';
import { metadataLayers, withMetadataFiles, yamlFile } from '../../manuscript/metadata.js';
import { valueAt } from '../../output/metadata.js';
import type { Settings, SettingsInput } from '../../paper/settings.js';
import type { Target } from '../../paper/target.js';
import type { Request } from './request.js';

/** What Quarto merges over `_quarto.yml`, weakest first: its profiles, each folder's `_metadata.yml`, the front matter. */
function layersOverProject({ workspace, project }: Target, env: NodeJS.ProcessEnv): unknown[] {
  const [document] = project.asked;
  if (!document || !projectFileIn(workspace.root)) return [];
  const profiles = (env.QUARTO_PROFILE ?? '').split(/[ ,]+/).filter(Boolean).reverse();
  const files = profiles.map((name) => yamlFile(workspace, path.join(workspace.root, `_quarto-${name}.yml`)));
  const ofProject = withMetadataFiles(workspace, project.config).length;
  return [
    ...files.flatMap((file) => withMetadataFiles(workspace, file)),
    ...metadataLayers(workspace, document.source.path, document.frontMatter).slice(ofProject),
  ];
}

/**
 * What a profile, `_metadata.yml` or the command line says over the settings as `written`. The filter is told of these
 * only where the front matter has no `figlint:` of its own, so the files are read too. A path is left to its own file.
 */
export function settingsOver(
  written: Settings,
  request: Request,
  target: Target,
  env: NodeJS.ProcessEnv,
): SettingsInput {
  const layers = request.host === 'quarto' ? layersOverProject(target, env) : [];
  const [strict, journal, theme] = (['strict', 'journal', 'theme'] as const).map((key) => {
    const values = layers.map((layer) => valueAt(layer, ['figlint', key]));
    return request[key] ?? values.findLast((value) => value !== undefined && value !== null)?.toString();
  });
  return {
    strict: strict === undefined ? undefined : strict === 'true',
    journal: journal === written.journal || /\.ya?ml$/i.test(journal ?? '') ? undefined : journal,
    theme: theme === written.theme ? undefined : theme,
  };
}
