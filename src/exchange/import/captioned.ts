import { statesFinding } from '../../language/statement.js';
import { sentencesOf } from '../../language/tokens.js';
import { plainText } from '../../prose/sentence.js';
import { markdownOf } from './data.js';
import { notesOf, type Plan, type PlanClaim, type PlanFigure } from './plan.js';

function firstSentence(markdown = ''): string {
  return sentencesOf(markdown)[0]?.text.trim() ?? '';
}

/**
 * Adds a figure of a plan that lists no claims, with an entry in the claim map. The entry is a claim only where the
 * caption's first sentence or the title states a finding. Otherwise it stays open, under the figure's title.
 */
export function addCaptioned(plan: Plan, figure: Omit<PlanFigure, 'claims'> & { title?: string }): PlanClaim {
  const { title, caption, spec, name, image } = figure;
  const lead = firstSentence(caption);
  const finding = [lead, title].find((text) => text && statesFinding(plainText(text)));
  const statement = finding ?? (title || lead || firstSentence(spec) || (markdownOf(name) ?? ''));
  const claim = {
    id: `F${plan.claims.length + 1}`,
    statement,
    open: !finding,
    notes: notesOf({
      Title: title === statement ? undefined : title,
      Caption: image || caption === statement ? undefined : caption,
      Objective: image ? spec : undefined,
    }),
  };
  plan.claims.push(claim);
  // A caption in the directive would hide the statement, once the author has reworded it.
  plan.figures.push({ ...figure, caption: image && caption, claims: [claim] });
  return claim;
}

/** A shape such as `16:9`. Any other is listed as left out. */
export function aspectOf(value: unknown, plan: Plan): string | undefined {
  if (value === undefined || value === null) return undefined;
  const [, width, height] = /^\s*([1-9]\d*)\s*[:x/]\s*([1-9]\d*)\s*$/.exec(String(value)) ?? [];
  if (width) return `${width}:${height}`;
  plan.omissions.push({ text: `The aspect ratio \`${String(value)}\`, which is not of the form 16:9` });
  return undefined;
}
