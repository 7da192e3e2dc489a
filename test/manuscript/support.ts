import path from 'node:path';
import { relativePath } from '../../src/base/files.js';
import { sourceOf } from '../../src/base/source.js';
import { Workspace } from '../../src/base/workspace.js';
import { runLint } from '../../src/engine/run.js';
import { readManuscript } from '../../src/manuscript/read.js';
import { folderWith } from '../support/folder.js';

const empty = folderWith();

/** Reads a text as a manuscript with no other file beside it. */
export const read = (text) =>
  readManuscript(new Workspace(empty), sourceOf(path.join(empty, 'paper.qmd'), text));

/** What a lint finds under the rules that `wanted` matches, each as `file:line rule`. */
export async function findingsIn(files, wanted, target = 'paper.qmd', options = {}) {
  const cwd = folderWith(files);
  const { messages } = await runLint(target, { cwd, ...options });
  return messages
    .filter(({ rule }) => wanted.test(rule))
    .map(({ rule, place }) => `${relativePath(cwd, place.file)}:${place.line} ${rule}`);
}

/** Seeded and quick. FIGLINT_TEST_RUNS makes a property run for longer. */
export function runs(usual) {
  const numRuns = Number(process.env.FIGLINT_TEST_RUNS ?? usual);
  return { options: { seed: 1, numRuns }, timeout: 120_000 + numRuns * 200 };
}
