import path from 'node:path';
import type { Source } from '../../../base/source.js';
import { isRecord } from '../../../base/yaml.js';
import { addCaptioned, aspectOf } from '../captioned.js';
import { bring, companion, dataIn, itemsOf, listOtherKeys, markdownOf, nameIn, type Item } from '../data.js';
import { bare, isProse, sectionsOf, type Section } from '../markdown.js';
import { namer, slugOf } from '../names.js';
import { emptyPlan, notesOf, type Input, type Plan, type Reader } from '../plan.js';

/** Each table becomes a file of its own, as it was typed: figlint reads Markdown tables, so no cell is converted. */
function addLogTables(log: Source, plan: Plan): void {
  const free = namer();
  const [logName, prose] = [path.basename(log.path), new Set<string>()];
  for (const { heading, blocks } of sectionsOf(log.text)) {
    const several = blocks.filter(({ kind }) => kind === 'table').length > 1;
    for (const [index, block] of blocks.entries()) {
      const before = blocks[index - 1];
      if (block.kind === 'table') {
        const lead =
          isProse(before) && (several || /^\W*table\b/i.test(before.text)) ? before.text : undefined;
        const name = free(`figure_inputs/${slugOf(lead ?? heading) || 'table'}`, '.md');
        const title = [heading && `# ${heading}`, lead].filter(Boolean);
        plan.files.set(name, `${[...title, block.typed.join('\n')].join('\n\n')}\n`);
      } else if (blocks[index + 1]?.kind !== 'table' || !several) prose.add(`"${bare(heading)}"`);
    }
  }
  for (const heading of prose)
    plan.omissions.push({ text: `The prose under ${heading} in ${logName}`, minor: true });
}

/** `captions.json` maps an id to a caption, or to an object that holds one. */
function captionsIn(data: unknown): Map<string, Item> {
  const entries = Object.entries(isRecord(data) ? data : {});
  return new Map(entries.map(([id, value]) => [id, isRecord(value) ? value : { caption: value }]));
}

/** A figure that was drawn already lies beside `captions.json`. */
function imageOf(
  id: string,
  entry: Item | undefined,
  folder: string,
  input: Input,
  plan: Plan,
): string | undefined {
  const found = ['png', 'pdf']
    .map((format) => `${id}.${format}`)
    .find((name) => input.workspace.has(path.join(folder, name)));
  return bring(entry?.figure_filename ?? found, [folder, path.dirname(folder)], 'figures', input, plan);
}

function addFigures(
  planned: Item[],
  captions: Map<string, Item>,
  folder: string,
  input: Input,
  plan: Plan,
): void {
  const unplanned = [...captions.keys()].filter((id) => !planned.some(({ figure_id }) => figure_id === id));
  for (const item of [...planned, ...unplanned.map((id): Item => ({ figure_id: id }))]) {
    const name = nameIn(item.figure_id) ?? '';
    const entry = captions.get(name);
    const image = imageOf(name, entry, folder, input, plan);
    const claim = addCaptioned(plan, {
      ...{ name, image, title: markdownOf(item.title), caption: markdownOf(entry?.caption) },
      spec: markdownOf(item.objective ?? entry?.description),
      aspect: aspectOf(item.aspect_ratio, plan),
    });
    claim.notes.push(
      ...notesOf({ Kind: markdownOf(item.plot_type), 'Data source': markdownOf(item.data_source) }),
    );
  }
  listOtherKeys([...captions.values()], ['caption', 'description', 'figure_filename'], 'the captions', plan);
}

/** `outline.json`, with the `experimental_log.md` and the `captions.json` of its workspace. */
export const readOutline: Reader = (input) => {
  const { data, source, workspace } = input;
  if (!isRecord(data) || !('plotting_plan' in data)) return undefined;
  const plan = emptyPlan('a PaperOrchestra outline');
  const planned = itemsOf(data.plotting_plan, 'plotting_plan', plan);
  const captions = companion(input, 'outline.json', 'captions.json', ['figures']);
  const log = companion(input, 'outline.json', 'experimental_log.md', ['inputs']);
  const folder = captions ? path.dirname(captions.path) : path.join(path.dirname(source.path), 'figures');
  addFigures(planned, captionsIn(captions && dataIn(captions, workspace)), folder, input, plan);
  if (log) addLogTables(log, plan);
  else
    plan.omissions.push({
      text: 'The data: there is no experimental_log.md beside the outline, or in inputs/',
    });
  const keys = ['figure_id', 'title', 'plot_type', 'data_source', 'objective', 'aspect_ratio'];
  listOtherKeys(planned, keys, 'the planned figures', plan);
  listOtherKeys([data], ['plotting_plan'], 'the outline', plan);
  return plan;
};

/** `captions.json` alone. */
export const readCaptions: Reader = (input) => {
  const entries = Object.entries(isRecord(input.data) ? input.data : {});
  const isCaption = ([id, value]: [string, unknown]): boolean =>
    isRecord(value) ? typeof value.caption === 'string' : typeof value === 'string' && /^fig/i.test(id);
  if (entries.filter(isCaption).length * 2 <= entries.length) return undefined;
  const plan = emptyPlan('a list of captions');
  addFigures([], captionsIn(input.data), path.dirname(input.source.path), input, plan);
  return plan;
};

const isLogHeading = ({ heading }: Section): boolean =>
  /^experiment(al)? log\b|raw numeric data/i.test(bare(heading));

/** `experimental_log.md` alone. */
export const readLog: Reader = ({ source, data }) => {
  if (data !== undefined || !sectionsOf(source.text).some((each) => each.depth < 3 && isLogHeading(each)))
    return undefined;
  const plan = emptyPlan('a PaperOrchestra log');
  addLogTables(source, plan);
  return plan;
};
