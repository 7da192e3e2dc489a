import { distance } from 'fastest-levenshtein';

/** The candidate that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let bestCost = Math.max(2, Math.ceil(wanted.length * 0.4)) + 1;
  for (const candidate of candidates) {
    const other = candidate.toLowerCase();
    const shortened =
      wanted.length >= 3 && other.length >= 3 && (other.includes(wanted) || wanted.includes(other));
    const cost = Math.min(distance(wanted, other), shortened ? 2.5 : Infinity);
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** A sentence to append to a message, with its leading space: the nearest candidate, or else the choices. */
export function suggest(typed: string, candidates: Iterable<string>): string {
  const all = [...candidates];
  const near = nearest(typed, all);
  if (near !== undefined) return ` Did you mean \`${near}\`?`;
  if (all.length === 0) return '';
  const shown = all.slice(0, 12).map((name) => `\`${name}\``);
  if (all.length > shown.length) shown.push(`${all.length - shown.length} more`);
  return all.length === 1 ? ` The only choice is ${shown[0]}.` : ` The choices are ${listOf(shown)}.`;
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "1 row", "1,200 rows". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? singular : plural}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Quantities that are named after a person, such as "Reynolds number" and "Gini coefficient". */
const eponym =
  /^(Bayes|Brier|Brinell|Cohen|Darcy|Debye|Dice|Doppler|Euler|Fermi|Froude|Gibbs|Gini|Jaccard|Kendall|Likert|Mach|Nusselt|Pearson|Péclet|Poisson|Prandtl|Rayleigh|Reynolds|Richardson|Rockwell|Secchi|Shannon|Sharpe|Simpson|Spearman|Strouhal|Vickers|Weber)\b/;

/** A label as it reads inside a sentence: "Body mass" loses its capital, and "DNA yield" and "Hb" keep theirs. */
export function inSentence(label: string): string {
  const ordinary =
    /^\p{Lu}\p{Ll}{2,}(?![\p{L}\d'’])(?![ –-]\p{Lu}\p{Ll})/u.test(label) && !eponym.test(label);
  return ordinary ? label.charAt(0).toLowerCase() + label.slice(1) : label;
}
