import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { runLint } from './engine/run.js';
import type { Options } from './hosts/remark/options.js';
import { runnerFor } from './hosts/remark/run.js';

export type { Options };

/**
 * Tests the claims and lints the argument. Findings become messages of the file. It changes neither the parser nor
 * the tree, starts no browser and writes nothing. It is asynchronous, so use `process` or `run`.
 */
const remarkFiglintLint: Plugin<[(Readonly<Options> | null)?], Root> = function (options) {
  const lint = runnerFor(this, runLint, options);
  return async (tree, file) => void (await lint(tree, file));
};

export default remarkFiglintLint;
