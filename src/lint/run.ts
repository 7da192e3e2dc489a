import { FiglintError } from '../base/errors.js';
import type { Finding, Place } from '../base/problem.js';
import { nearest } from '../base/words.js';
import type { Manuscript } from '../manuscript/types.js';
import type { Paper } from '../paper/types.js';
import type { Build } from '../render/types.js';
import type { Message } from './rule.js';
import { rules, type ListedRule } from './rules.js';

/** Refuses a name that is no rule's, since a misspelt setting would otherwise do nothing. */
export function findRule(id: string, place?: Place): ListedRule {
  const rule = rules.find((candidate) => candidate.id === id);
  if (rule) return rule;
  const near = nearest(
    id,
    rules.map((candidate) => candidate.id),
  );
  const hint = near ? `Did you mean \`${near}\`?` : '`figlint explain` lists them all.';
  throw new FiglintError(`There is no rule called \`${id}\`. ${hint}`, { place });
}

function filesOf(documents: Manuscript[]): Set<string> {
  return new Set(documents.flatMap((document) => document.sources.map((source) => source.path)));
}

const isEnglish = (document: Manuscript): boolean => /^en\b/i.test(document.lang);

function applies(rule: ListedRule, paper: Paper, build: Build | undefined): boolean {
  const { documents, asked } = paper.project;
  if (rule.group === 'drawing' && !build) return false;
  if (rule.needsClaims && paper.sections.length === 0) return false;
  if ((rule.group === 'paragraphs' || rule.group === 'captions') && documents.length === 0) return false;
  return !rule.wording || asked.length === 0 || asked.some(isEnglish);
}

/** Whether a finding is in a document that was asked about, in a language that the rule judges, and not ignored. */
function audience(paper: Paper): (rule: ListedRule, finding: Finding) => boolean {
  const { documents, asked } = paper.project;
  const [all, wanted, english] = [filesOf(documents), filesOf(asked), filesOf(documents.filter(isEnglish))];
  const ignores = documents.flatMap((document) => document.ignores);
  return (rule, { place: { file, line } }) => {
    if (all.has(file) && (!wanted.has(file) || (rule.wording && !english.has(file)))) return false;
    return !ignores.some(
      (ignore) =>
        ignore.file === file &&
        line >= ignore.firstLine &&
        line <= ignore.lastLine &&
        (ignore.rules.length === 0 || ignore.rules.includes(rule.id)),
    );
  };
}

function byPlace({ place: a }: Message, { place: b }: Message): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** Messages in the order of their places, each once. */
export function inOrder(messages: Message[]): Message[] {
  const key = ({ rule, place, message }: Message): string =>
    [rule, place.file, place.line, place.column, message].join('\n');
  return [...new Map(messages.map((message) => [key(message), message])).values()].sort(byPlace);
}

/** Runs every rule that applies. The Drawn figure rules need a build. */
export async function lintPaper(paper: Paper, build?: Build): Promise<Message[]> {
  const { settings } = paper;
  for (const id of Object.keys(settings.rules)) findRule(id, settings.locate(['rules', id]));
  const wanted = audience(paper);

  const messages: Message[] = [];
  for (const rule of rules) {
    const setting = settings.rules[rule.id];
    if (setting === 'off') continue;
    const met = paper.problems.filter((problem) => problem.rule === rule.id);
    const found = (applies(rule, paper, build) && (await rule.check?.({ paper, build }))) || [];
    for (const finding of [...met, ...found]) {
      if (!wanted(rule, finding)) continue;
      const severity = setting ?? finding.severity ?? rule.severity;
      messages.push({ ...finding, rule: rule.id, group: rule.group, severity });
    }
  }
  return inOrder(messages);
}
