import { groupTitles, type Example } from '../lint/rule.js';
import { rules, type ListedRule } from '../lint/rules.js';

const languages: Record<string, string> = {
  qmd: 'markdown',
  md: 'markdown',
  yml: 'yaml',
  json: 'json',
  csv: 'csv',
};
const longestFile = 40;

function fenced(name: string, text: string): string {
  const lines = text.trimEnd().split(/\r?\n/);
  const shown = lines
    .slice(0, longestFile)
    .map((line) => (line.length > 400 ? `${line.slice(0, 120)}…` : line));
  if (lines.length > longestFile) shown.push('…');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return [fence + (languages[name.split('.').at(-1)!] ?? ''), ...shown, fence].join('\n');
}

/** An example's blocks. A file that an earlier example showed as it is here is not shown again. */
function exampleBlocks({ title, files, findings, fixed = {} }: Example, earlier: Example[]): string[] {
  const changed = Object.entries(files).filter(
    ([name, text]) => earlier.findLast((example) => name in example.files)?.files[name] !== text,
  );
  const reported = findings.map(
    ({ file = 'manuscript.qmd', line, message }) => `${file}:${line}: ${message}`,
  );
  return [
    `**${findings.length > 0 ? 'Reported' : 'Not reported'}:** ${title}`,
    ...changed.flatMap(([name, text]) => [`\`${name}\``, fenced(name, text)]),
    ...(reported.length > 0 ? [fenced('', reported.join('\n'))] : []),
    ...Object.entries(fixed).flatMap(([name, text]) => [`\`${name}\` after \`--fix\``, fenced(name, text)]),
  ];
}

/** A rule's entry in the reference, in Markdown. */
export function ruleEntry(rule: ListedRule): string {
  const facts = [
    `${groupTitles[rule.group]}, ${rule.severity}.`,
    rule.needsClaims ? 'Needs a claim map.' : '',
    rule.wording ? 'English only.' : '',
    rule.examples.some((example) => example.fixed) ? '`--fix` can repair it.' : '',
  ];
  const examples = rule.examples.flatMap((example, index) =>
    exampleBlocks(example, rule.examples.slice(0, index)),
  );
  return `${[`## ${rule.id}`, facts.filter(Boolean).join(' '), rule.summary, rule.details.trim(), ...examples].join('\n\n')}\n`;
}

/** Every rule on one line, by group. */
export function ruleList(): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  const groups = Object.entries(groupTitles).map(([group, title]) => [
    title,
    ...rules
      .filter((rule) => rule.group === group)
      .map(({ id, severity, summary }) => `  ${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}`),
  ]);
  return `${groups.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
