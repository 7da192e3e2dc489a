import { gfmTable } from 'micromark-extension-gfm-table';
import type { Construct } from 'micromark-util-types';
import { matchAt } from '../attributes.js';
import { pageOf } from './page.js';

const gfm = gfmTable().flow!.null as Construct;
const delimiterRow = /(?:\r\n?|\n)[ \t>|:]*-[-|: \t]*(?=[\r\n]|$)/y;

/** GFM's table, tried only on a line that has a pipe. In Pandoc any other line ends a table. */
export const pipeTable: Construct = {
  resolveAll: gfm.resolveAll,
  tokenize(effects, ok, nok) {
    const page = pageOf(this);
    const { offset } = this.now();
    const line = page.restOfLine(offset);
    if (!line.includes('|')) return nok;
    const before = this.events
      .slice(-6)
      .findLast(([, { type }]) => type !== 'lineEnding' && type !== 'linePrefix');
    const inTable = before?.[1].type === 'tableHead' || before?.[1].type === 'tableRow';
    return inTable || matchAt(delimiterRow, page.text, offset + line.length)
      ? gfm.tokenize.call(this, effects, ok, nok)
      : nok;
  },
};
