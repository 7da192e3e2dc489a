import { marksNear } from '../../manuscript/marks.js';
import type { Passage } from '../../manuscript/types.js';

/** "Figure 2" or "Figs. 2", typed by hand, between two indices of a passage's text. */
export interface TypedNumber {
  number: string;
  from: number;
  to: number;
}

const typed = /\b(?:[Ff]ig(?:ures?|s?\.)|Figs?|FIG(?:URE|\.)) ?(\d{1,2}(?:\.\d{1,2})?)(?![\d%]|[.,]\d)/g;
const elsewhereBefore =
  /\b(?:their|his|her|its|original|paper['’]s|suppl?\w*\.?|supporting(?: information)?|extended data|appendix(?: \w{1,2})?|online|SI|ESM|et al\.?(?:['’]s?)?|(?:19|20)\d\d[a-z]?\)?)[,:]? \(?$/i;
const elsewhereAfter =
  /^[a-z]?,? \(?(?:therein|(?:of|in|from) (?:the (?:original|main|suppl|appendix|article|paper|book)|that |their |[Ss]uppl|Appendix|\p{Lu}\p{L}+(?: et al| and \p{Lu}| &|,? \(?\d{4})))/u;

/** Whether the words or the citation beside it give the figure to another work, or to a supplement. */
function isElsewhere({ text, marks }: Passage, from: number, to: number): boolean {
  const [before, after] = [text.slice(Math.max(0, from - 40), from), text.slice(to, to + 60)];
  if (elsewhereBefore.test(before) || elsewhereAfter.test(after)) return true;
  return marksNear(marks, from - 12, to + 24).some((mark) => {
    if (mark.kind === 'strong' || mark.to < from - 12) return false;
    if (mark.from < to && mark.to > from) return true;
    if (mark.kind !== 'citation' && mark.kind !== 'link') return false;
    return mark.to <= from
      ? /^(?:['’]s)?,? ?[([]?(?:see |in )?$/.test(text.slice(mark.to, from))
      : /^[a-z]?(?:(?:,| and|[-–]) ?\d+)*,? \(?(?:of|in|from|by) $/.test(text.slice(to, mark.from));
  });
}

/** The typed numbers in a passage that mean one of this paper's own figures. */
export function typedNumbers(passage: Passage): TypedNumber[] {
  return [...passage.text.matchAll(typed)]
    .map(({ 0: words, 1: number, index }) => ({ number: number!, from: index, to: index + words.length }))
    .filter(({ from, to }) => !isElsewhere(passage, from, to));
}
