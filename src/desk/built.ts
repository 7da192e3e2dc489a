import fs from 'node:fs';
import path from 'node:path';
import type { ClaimFigure, Paper } from '../paper/types.js';
import { Origin } from '../render/origin.js';
import { provenanceIn } from '../render/provenance.js';
import { outputFolderName } from '../render/store/folder.js';
import { writtenFiles } from '../render/store/written.js';

export interface BuiltFiles {
  files: string[];
  /** Whether a build would leave them as they are. */
  current: boolean;
}

/** Tells which files a figure has under `_figlint/`, by the provenance in them. It starts no browser. */
export function builtFiles(paper: Paper, env: NodeJS.ProcessEnv): (figure: ClaimFigure) => BuiltFiles {
  const { workspace } = paper;
  const origin = new Origin(paper, env);
  const stamped = writtenFiles(workspace.root)
    .filter((file) => path.basename(path.dirname(file)) === outputFolderName)
    .map((file) => ({ file, stamp: provenanceIn(fs.readFileSync(file)) }));
  return (figure) => {
    const document = workspace.name(figure.document.source.path);
    const own = stamped.filter(({ stamp }) => stamp?.figure === figure.id && stamp.document === document);
    const key = figure.chart && own.length > 0 ? origin.key(figure) : undefined;
    return { files: own.map(({ file }) => file), current: own.some(({ stamp }) => stamp!.key === key) };
  };
}
