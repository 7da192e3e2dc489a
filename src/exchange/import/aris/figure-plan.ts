import { bare, wholeText, type Block, type Row, type Table } from '../markdown.js';
import { figureNumbers } from './experiments.js';
import { claimsNamedIn, isBlank, isUnfilled, titleOf, type Reading } from './reading.js';
import { withoutStruck } from './statement.js';

const planTitle =
  /^(?:(?:main|key|planned|proposed|required|paper|tables? (?:and|&|\/))\s*)*fig(?:ure)?s?\b(?!\.?\s*\d)|图表|插图|配图/i;
const tableName = /^(?:(?:main|appendix|supp\S*)\s+)?(?:tab(?:le|\.)?(?![a-z])|T\d|表)/i;

/** The claims that name the figure as their evidence, or that its own words name. */
function addFigure(name: string, spec: string, line: number, reading: Reading): void {
  const number = figureNumbers(name)[0] ?? /^F?(\d+[a-z]?)$/.exec(bare(name))?.[1];
  const citing = reading.plan.claims.filter(({ notes }) =>
    notes.some(([, text]) =>
      figureNumbers(text).some((cited) => [cited, cited.replace(/[a-z]$/, '')].includes(number!)),
    ),
  );
  const claims = [...new Set([...claimsNamedIn(spec, line, reading), ...citing])];
  // An experiment block may have named it as its target.
  const known =
    number &&
    reading.plan.figures.find(
      (figure) => figureNumbers(figure.spec!)[0] === number && !figure.spec!.includes(' of the plan. '),
    );
  if (known)
    Object.assign(known, {
      spec: `${spec} ${known.spec}`,
      claims: [...new Set([...known.claims, ...claims])],
    });
  else reading.plan.figures.push({ claims, spec });
  for (const claim of claims) claim.tableOnly = false;
}

function readRow({ cells, line }: Row, { header }: Table, reading: Reading): void {
  const [name = ''] = cells;
  const type = cells[header.findIndex((label) => /^(type|kind|类型)/i.test(bare(label)))] ?? '';
  const details = cells.flatMap((cell, column) =>
    column === 0 || isBlank(cell) ? [] : `${bare(header[column]!)}: ${cell.replace(/[.。]$/, '')}`,
  );
  const spec = `${bare(name).replace(/^(?=\d)/, 'Figure ')} of the plan. ${details.join('. ')}.`;
  const leave = (reason: string): void =>
    void reading.plan.omissions.push({ line, text: `${reason}: ${spec}` });
  if (cells.slice(0, 3).some((cell) => withoutStruck(cell).struck)) leave('It is struck out');
  else if (cells.some(isUnfilled)) leave("It is a template's placeholder");
  else if (tableName.test(bare(name)) || /^table$|^表格?$/i.test(bare(type)))
    leave('A table, which figlint does not draw');
  else addFigure(name, spec, line, reading);
}

function readPlan(blocks: Block[], reading: Reading): void {
  for (const block of blocks.filter((each) => !reading.used.has(each))) {
    if (block.kind === 'table') for (const row of block.rows) readRow(row, block, reading);
    else if (block.kind !== 'code' && /^(?:fig(?:ure)?\.?|图)\s*\d/i.test(bare(block.text))) {
      addFigure(block.text, wholeText(block), block.line, reading);
    } else continue;
    reading.used.add(block);
  }
}

/** Reads the table or the list under a heading such as "Figure Plan", and any other table of figures. */
export function readFigurePlan(reading: Reading): void {
  const listsFigures = (block: Block): boolean =>
    block.kind === 'table' && /^(?:fig(?:ure)?\.?|图)(?: ?(?:#|id|no\.?))?$/i.test(bare(block.header[0]!));
  for (const section of reading.sections) {
    readPlan(
      planTitle.test(titleOf(section)) ? section.blocks : section.blocks.filter(listsFigures),
      reading,
    );
  }
}
