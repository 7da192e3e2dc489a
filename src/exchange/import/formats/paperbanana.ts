import path from 'node:path';
import { FiglintError } from '../../../base/errors.js';
import { isRecord } from '../../../base/yaml.js';
import { addCaptioned, aspectOf } from '../captioned.js';
import { bring, itemsOf, listOtherKeys, markdownOf, nameIn, type Item } from '../data.js';
import { emptyPlan, notesOf, type Plan, type Reader } from '../plan.js';

/** A composite makes the plots the panels of one figure. Its layout is rows by columns. */
function compose(composite: Item, plan: Plan): void {
  const columns = /^\d+x([1-9]\d*)$/.exec(String(composite.layout))?.[1];
  for (const { claims, spec, aspect } of plan.figures) {
    claims[0]!.notes.push(...notesOf({ Intent: spec, 'Aspect ratio': aspect }));
  }
  plan.figures = [{ name: 'composite', claims: plan.claims, columns: columns ? Number(columns) : undefined }];
  listOtherKeys([composite], ['layout'], 'the composite', plan);
}

function declineOthers(data: unknown, list: unknown): void {
  const name = "This is PaperBanana's";
  if (isRecord(data) && isRecord(data.axes) && 'input' in data) {
    throw new FiglintError(`${name} sweep over models for one diagram. It holds no claims and no data.`, {
      exitCode: 1,
    });
  }
  if (Array.isArray(list) && list.some((item) => isRecord(item) && 'input' in item && 'caption' in item)) {
    throw new FiglintError(
      `${name} batch of diagrams, which a model draws from prose. It holds no claims and no data. Import the figure package that it makes.`,
      { exitCode: 1 },
    );
  }
}

/** A plot manifest: a list, or `items`, of `data` and `intent`. An intent says what to draw, and is never a claim. */
export const readPlotManifest: Reader = (input) => {
  const { data, source } = input;
  const list = isRecord(data) ? data.items : data;
  if (!Array.isArray(list) || !list.some((item) => isRecord(item) && 'intent' in item)) {
    return void declineOthers(data, list);
  }
  const plan = emptyPlan('a PaperBanana plot manifest');
  const items = itemsOf(list, 'items', plan);
  for (const [index, item] of items.entries()) {
    const figure = { name: nameIn(item.id) ?? `plot-${index + 1}`, spec: markdownOf(item.intent) };
    const claim = addCaptioned(plan, { ...figure, aspect: aspectOf(item.aspect_ratio, plan) });
    const table = bring(item.data, [path.dirname(source.path)], 'figure_inputs', input, plan);
    // A table that was not found keeps its name, so that the claim is pending until it is there.
    const name = typeof item.data === 'string' ? item.data.split(/[\\/]/).at(-1) : undefined;
    claim.data =
      table ??
      (name && /\w\.(csv|json)$/i.test(name) && !plan.files.has(`figure_inputs/${name}`) ? name : undefined);
  }
  listOtherKeys(items, ['id', 'data', 'intent', 'aspect_ratio'], 'the items', plan);
  if (isRecord(data) && isRecord(data.composite)) compose(data.composite, plan);
  if (isRecord(data)) listOtherKeys([data], ['items', 'composite'], 'the manifest', plan);
  return plan;
};

/** `figure_package.json`, with the figures beside it. */
export const readFigurePackage: Reader = (input) => {
  const { data, source } = input;
  if (!isRecord(data) || !Array.isArray(data.generated_items)) return undefined;
  const plan = { ...emptyPlan('a PaperBanana figure package'), title: markdownOf(data.paper_title) };
  const items = itemsOf(data.generated_items, 'generated_items', plan);
  for (const { id, label, caption, relative_path: file } of items) {
    const image = bring(file, [path.dirname(source.path)], 'figures', input, plan);
    addCaptioned(plan, { name: nameIn(label) ?? nameIn(id), caption: markdownOf(caption), image });
  }
  for (const { id, error } of itemsOf(data.failures, 'failures', plan)) {
    plan.omissions.push({ text: `The figure \`${String(id)}\`, which was not drawn: ${markdownOf(error)}` });
  }
  listOtherKeys(items, ['id', 'label', 'caption', 'relative_path'], 'the figures', plan);
  listOtherKeys([data], ['paper_title', 'generated_items', 'failures'], 'the package', plan);
  return plan;
};
