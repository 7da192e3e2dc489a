import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { runBuild } from './engine/run.js';
import type { Options } from './hosts/remark/options.js';
import { resolveTree } from './hosts/remark/resolve.js';
import { runnerFor } from './hosts/remark/run.js';
import { addSyntax } from './hosts/remark/syntax.js';

export type { Options };

/**
 * Reads Quarto's Markdown, draws the figure of each directive, and fills in captions, numbers and references.
 * Findings become messages of the file. It is asynchronous, so use `process` or `run`.
 */
const remarkFiglint: Plugin<[(Readonly<Options> | null)?], Root> = function (options) {
  addSyntax(this);
  const build = runnerFor(this, runBuild, options);
  return async (tree, file) => resolveTree(tree, await build(tree, file));
};

export default remarkFiglint;
