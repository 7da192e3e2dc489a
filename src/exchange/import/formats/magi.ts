import path from 'node:path';
import { isRecord } from '../../../base/yaml.js';
import { addCaptioned } from '../captioned.js';
import { bring, companion, dataIn, itemsOf, listOtherKeys, markdownOf, nameIn, type Item } from '../data.js';
import {
  emptyPlan,
  notesOf,
  type Input,
  type Note,
  type Plan,
  type PlanFigure,
  type Reader,
} from '../plan.js';

const isManifest = (data: unknown): data is Item =>
  isRecord(data) &&
  Array.isArray(data.plots) &&
  ('total_plots' in data || data.plots.some((plot) => isRecord(plot) && 'plot_id' in plot));

const isInputs = (data: unknown): data is Item =>
  isRecord(data) && Array.isArray(data.claims) && (Array.isArray(data.evidence) || 'source_dir' in data);

/** Paths start from the parent of the manifest's folder. */
function imageOf(file: unknown, input: Input, plan: Plan): string | undefined {
  const folder = path.dirname(input.source.path);
  return bring(file, [path.dirname(folder), folder], 'figures', input, plan);
}

const filesOf = ({ files }: Item): unknown[] =>
  isRecord(files) ? [files.png, files.svg, files.pdf].filter(Boolean) : [];

function figureOf(plot: Item, input: Input, plan: Plan): PlanFigure {
  return {
    name: nameIn(plot.plot_id),
    claims: [],
    caption: markdownOf(plot.caption),
    spec: markdownOf(plot.description),
    image: imageOf(filesOf(plot)[0], input, plan),
  };
}

/** The plot that a piece of evidence names, by its id or by one of its files. */
function figureFor(evidence: Item, plots: Map<Item, PlanFigure>, input: Input, plan: Plan): PlanFigure {
  const ref = nameIn(evidence.ref) ?? '';
  const { name, ext } = path.posix.parse(ref);
  const [, known] =
    [...plots].find(([plot]) => [plot.plot_id, ...filesOf(plot)].includes(ref) || plot.plot_id === name) ??
    [];
  if (known) return known;
  const image = ext ? imageOf(ref, input, plan) : undefined;
  const figure = {
    name,
    claims: [],
    image,
    caption: markdownOf(evidence.caption),
    spec: markdownOf(evidence.description),
  };
  plots.set({ plot_id: name }, figure);
  return figure;
}

function evidenceNote({ id, type, ref, description }: Item): Note {
  return [
    `Evidence ${markdownOf(id)}`,
    `${markdownOf(description) ?? ''} (${[type, ref].map(markdownOf).join(', ')})`.trim(),
  ];
}

function addClaims(inputs: Item, plots: Map<Item, PlanFigure>, input: Input, plan: Plan): void {
  const evidence = itemsOf(inputs.evidence, 'evidence', plan);
  const shown = new Map(
    evidence.filter(({ type }) => type === 'plot').map((item) => [item, figureFor(item, plots, input, plan)]),
  );
  const cited = new Set(shown.keys());
  const claims = itemsOf(inputs.claims, 'claims', plan);
  for (const [index, item] of claims.entries()) {
    const statement = markdownOf(item.text) ?? '';
    const notes = notesOf({ Source: markdownOf(item.source), Confidence: markdownOf(item.confidence) });
    const claim = {
      id: nameIn(item.id) ?? `claim-${index + 1}`,
      statement,
      open: !statement,
      notes,
      tableOnly: false,
    };
    plan.claims.push(claim);
    for (const id of new Set([item.evidence_ids ?? []].flat())) {
      const found = evidence.find((each) => each.id === id);
      if (!found)
        plan.omissions.push({
          text: `The evidence \`${String(id)}\` of ${claim.id}, which the file does not hold`,
        });
      if (!found) continue;
      cited.add(found);
      notes.push(evidenceNote(found));
      const figure = shown.get(found);
      if (figure && !figure.claims.includes(claim)) figure.claims.push(claim);
      claim.tableOnly = ![...shown.values()].some((each) => each.claims.includes(claim));
    }
  }
  for (const item of evidence.filter((each) => !cited.has(each))) {
    plan.omissions.push({ text: `${evidenceNote(item).join(', which no claim cites: ')}` });
  }
  for (const { finding } of itemsOf(inputs.key_findings, 'key_findings', plan)) {
    plan.omissions.push({ text: `A key finding, which is not among the claims: ${markdownOf(finding)}` });
  }
  listOtherKeys(claims, ['id', 'text', 'source', 'confidence', 'evidence_ids'], 'the claims', plan);
  listOtherKeys([inputs], ['schema_version', 'claims', 'evidence', 'key_findings'], 'the write inputs', plan);
}

/** `plots/plot_manifest.json` and `write/write_inputs.json`. Either one brings the other with it. */
export const readMagi: Reader = (input) => {
  const { data, workspace } = input;
  if (!isManifest(data) && !isInputs(data)) return undefined;
  const other = isManifest(data)
    ? companion(input, 'plot_manifest.json', 'write_inputs.json', ['../write'])
    : companion(input, 'write_inputs.json', 'plot_manifest.json', ['../plots']);
  const both = [data, other && dataIn(other, workspace)];
  const [manifest, inputs] = [both.find(isManifest), both.find(isInputs)];

  const plan = emptyPlan(isManifest(data) ? "magi's plot manifest" : "magi's write inputs");
  const listed = itemsOf(manifest?.plots, 'plots', plan);
  const plots = new Map(listed.map((plot) => [plot, figureOf(plot, input, plan)]));
  if (inputs) addClaims(inputs, plots, input, plan);
  const hasClaims = plan.claims.length > 0;
  for (const figure of plots.values()) {
    const { name, image, caption, spec } = figure;
    if (hasClaims) plan.figures.push(figure);
    else addCaptioned(plan, figure);
    if (hasClaims && image && caption && spec)
      plan.omissions.push({ text: `The description of \`${name}\`: ${spec}`, minor: true });
  }
  listOtherKeys(
    listed,
    ['plot_id', 'files', 'description', 'caption', 'markdown_snippet'],
    'the plots',
    plan,
  );
  return plan;
};
