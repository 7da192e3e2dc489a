import type { Source } from '../base/source.js';
import type { Workspace } from '../base/workspace.js';
import { Includes } from './includes.js';
import { indexBlocks } from './index/blocks.js';
import { indexMetadata } from './index/metadata.js';
import { customKinds } from './kinds.js';
import { frontMatterOf, metadataLayers } from './metadata.js';
import { outermost, Reading } from './reading.js';
import type { Manuscript } from './types.js';

/** Parses a Quarto document with its includes, and indexes its figures, paragraphs and references. */
export function readManuscript(workspace: Workspace, source: Source): Manuscript {
  const frontMatter = frontMatterOf(source, workspace.limits);
  const layers = metadataLayers(workspace, source.path, frontMatter);
  const metadata = Object.assign({}, ...layers) as Record<string, unknown>;
  const reading = new Reading(workspace, source, layers.flatMap(customKinds), metadata);
  const includes = new Includes(reading);
  includes.survey();
  const tree = includes.treeOf(source);

  if (frontMatter) indexMetadata(reading, frontMatter);
  indexBlocks({ reading, includes }, tree.children, outermost);
  return {
    ...reading.index,
    source,
    tree,
    frontMatter,
    metadata,
    lang: typeof metadata.lang === 'string' ? metadata.lang : 'en',
    placeOf: (node) => reading.placeOf(node),
  };
}
