import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { FiglintError } from '../../base/errors.js';
import { isFile } from '../../base/files.js';
import { parseLimits } from '../../base/limits.js';
import { listOf, suggest } from '../../base/words.js';
import { Workspace } from '../../base/workspace.js';
import { inspectTable } from '../../desk/inspect.js';
import { openInputs } from '../../desk/prepare-folder.js';
import { explainWhy } from '../../desk/why.js';
import { runBuild, runLint, type Outcome } from '../../engine/run.js';
import { papersAt } from '../../engine/targets.js';
import type { ClaimFigure } from '../../paper/types.js';
import { drawPicture } from '../../render/picture.js';
import type { Renderer } from '../../render/renderer.js';
import { jsonReport } from '../../report/json.js';
import { addressOf } from '../../tables/address.js';
import { within, type Served } from './served.js';

type Content = CallToolResult['content'];

/** Wide enough to read 7 pt text in a double column, and few enough not to crowd a model's context. */
const pictureWidthPx = 1000;
const mostPictures = 6;

export function textOf(text: string): Content[number] {
  return { type: 'text', text };
}

export function jsonResult(value: object, more: Content = []): CallToolResult {
  const text = JSON.stringify(value);
  return { content: [textOf(text), ...more], structuredContent: JSON.parse(text) as Record<string, unknown> };
}

async function outcomesOf(
  served: Served,
  given: string | undefined,
  run: (target: string) => Promise<Outcome>,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const target of papersAt(within(served, given ?? served.target), served.options))
    outcomes.push(await run(target));
  return outcomes;
}

function reportOf(outcomes: Outcome[], { folder }: Served): object {
  return { passed: !outcomes.some(({ failed }) => failed), ...jsonReport(outcomes, folder) };
}

export async function lint(served: Served, { path }: { path?: string }): Promise<CallToolResult> {
  return jsonResult(
    reportOf(await outcomesOf(served, path, (target) => runLint(target, served.options)), served),
  );
}

/** Whether `name` is the figure's id, or that of a claim that it shows. */
function answersTo(figure: ClaimFigure, name: string): boolean {
  const wanted = name.replace(/^[@#]/, '').toLowerCase();
  return [figure, ...figure.claims].some(({ id }) => id.toLowerCase() === wanted);
}

export async function build(
  served: Served,
  { path, figures: names }: { path?: string; figures?: string[] },
  renderer: Renderer,
): Promise<CallToolResult> {
  const outcomes = await outcomesOf(served, path, (target) =>
    runBuild(target, { ...served.options, renderer }),
  );
  const drawn = outcomes.flatMap(({ paper, build }) =>
    Array.from(build?.drawn.keys() ?? [], (figure) => ({ figure, paper })),
  );
  const asked = drawn.filter(({ figure }) => names?.some((name) => answersTo(figure, name)) ?? true);

  const content: Content = [];
  for (const { figure, paper } of asked.slice(0, mostPictures)) {
    const data = (await drawPicture(figure, paper, renderer, pictureWidthPx)).toString('base64');
    content.push(textOf(`${figure.id}:`), { type: 'image', mimeType: 'image/png', data });
  }
  const idsOf = (some: typeof drawn): string[] => some.map(({ figure }) => figure.id);
  if (asked.length > mostPictures) {
    content.push(textOf(`To see ${listOf(idsOf(asked.slice(mostPictures)))}, name them in \`figures\`.`));
  }
  for (const name of names?.filter((each) => !drawn.some(({ figure }) => answersTo(figure, each))) ?? []) {
    content.push(textOf(`No figure was drawn for \`${name}\`.${suggest(name, idsOf(drawn))}`));
  }
  return jsonResult(reportOf(outcomes, served), content);
}

export async function inspect(
  served: Served,
  { table, rows }: { table: string; rows?: number },
): Promise<CallToolResult> {
  const { folder, options } = served;
  const typed = addressOf(table, [folder]);
  within(served, typed.file);
  const address = isFile(typed.file) ? typed : addressOf(table, [openInputs(folder, options).folder]);
  if (!isFile(within(served, address.file))) throw new FiglintError(`There is no table ${table}.`);
  const limits = parseLimits([options.env?.FIGLINT_LIMITS ?? '', ...(options.limits ?? [])]);
  return jsonResult(await inspectTable(new Workspace(folder, { limits, fence: folder }), address, rows));
}

export async function why(
  served: Served,
  { path, subject }: { path?: string; subject: string },
): Promise<CallToolResult> {
  return {
    content: [textOf(await explainWhy(within(served, path ?? served.target), subject, served.options))],
  };
}
