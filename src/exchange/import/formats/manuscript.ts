import { escapeMarkdown } from '../../../base/markdown.js';
import { statesFinding } from '../../../language/statement.js';
import { sentencesOf } from '../../../language/tokens.js';
import { captionsOf, type SeenCaption } from '../../../lint/captions/captions.js';
import { loadPaper } from '../../../paper/load.js';
import { sectionsOf } from '../markdown.js';
import { emptyPlan, notesOf, type Reader } from '../plan.js';
import { isTitledAsPlan } from './aris.js';

const figureSyntax =
  /#fig-|^[^\w\n]{0,12}(?:label: *["']?fig-|fig[-.]cap)|^:::+ ?figure|^!\[|\{\{< *(?:include|embed) /m;

/** A caption's first sentence as Markdown. Its maths, code and citations stay as typed. */
function leadOf({ lead, written }: SeenCaption): string {
  const letters = (text: string): string => text.replace(/[^\p{L}\d]/gu, '');
  const sentence = sentencesOf(written!.markdown.replace(/\s+/g, ' '))[0]?.text.replace(
    /^\*\*(.*)\*\*(\.?)$/,
    '$1$2',
  );
  if (sentence && letters(sentence) === letters(lead) && !sentence.includes('**')) return sentence;

  // It has lost a prefix or markup, so it is put together again from the plain text.
  const start = written!.text.indexOf(lead);
  const end = start + lead.length;
  const typed = written!.marks.filter(
    ({ kind, from, to }) => /^(math|code|citation|reference)$/.test(kind) && from >= start && to <= end,
  );
  let [done, at] = ['', start];
  for (const { from, to } of typed) {
    if (from >= at)
      [done, at] = [done + escapeMarkdown(written!.text.slice(at, from)) + written!.text.slice(from, to), to];
  }
  return done + escapeMarkdown(written!.text.slice(at, end));
}

/** A manuscript gives an entry for each figure that has a caption and no claim. */
export const readManuscript: Reader = async ({ source, workspace, data }) => {
  if (data !== undefined && !/"nbformat"/.test(source.text)) return undefined;
  const isQuarto = /\.(qmd|rmd|ipynb)$/i.test(source.path);
  if (isTitledAsPlan(sectionsOf(source.text)) && !/#fig-|label: *fig-/.test(source.text)) return undefined;
  if (!isQuarto && !figureSyntax.test(source.text)) return undefined;

  const limits = Object.entries(workspace.limits).map((limit) => limit.join('='));
  const paper = await loadPaper(source.path, {
    limits,
    sources: [source],
    allowOutside: workspace.allowOutside,
  });
  const plan = { ...emptyPlan('a manuscript'), isManuscript: true };
  const captions = new Map(captionsOf(paper).map((caption) => [caption.figure, caption]));
  for (const figure of paper.figures.filter(({ document }) => paper.project.asked.includes(document))) {
    const where = `${paper.workspace.name(figure.place.file)}:${figure.place.line}`;
    const name = figure.id ? `\`${figure.id}\` (${where})` : `The figure at ${where}`;
    const caption = captions.get(figure);
    const leave = (reason: string): unknown => plan.omissions.push({ text: `${name}, ${reason}` });
    if (figure.kind === 'directive' || figure.float.claims.length > 0) leave('which names a claim already');
    else if (figure.float.caption === 'computed') leave('whose caption is made by code');
    else if (!caption?.written || !/\p{L}/u.test(caption.lead)) leave('which has no caption');
    else {
      const id = `F${plan.claims.length + 1}`;
      const join = figure.float.form === 'cell' ? `#| claim: ${id}` : `claim=${id}`;
      const notes = notesOf({ Figure: `${name}. Add \`${join}\` there to tie the two.` });
      plan.claims.push({ id, statement: leadOf(caption), open: !statesFinding(caption.lead), notes });
    }
  }
  return plan;
};
