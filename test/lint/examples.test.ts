import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { relativePath } from '../../src/base/files.js';
import { applyFixes } from '../../src/edit/fix.js';
import { runBuild, runLint } from '../../src/engine/run.js';
import { rules } from '../../src/lint/rules.js';
import { createRenderer } from '../../src/render/renderer.js';
import { folderWith, readText } from '../support/folder.js';

const renderer = createRenderer({ env: process.env });
afterAll(() => renderer.close());

async function findingsOf(rule, example, folder) {
  const target = 'manuscript.qmd' in example.files ? 'manuscript.qmd' : '.';
  const options = { cwd: folder, renderer, formats: ['svg'] };
  const { paper, messages } = await (rule.group === 'drawing' ? runBuild : runLint)(target, options);
  return { paper, messages: messages.filter((message) => message.rule === rule.id) };
}

describe.each(rules.map((rule) => [rule.id, rule]))('%s', (id, rule) => {
  it('shows both what it reports and what it lets pass', () => {
    const reports = rule.examples.map((example) => example.findings.length > 0);
    expect(new Set(reports)).toEqual(new Set([true, false]));
  });

  it.each(rule.examples.map((example) => [example.title, example]))('%s', async (title, example) => {
    const folder = folderWith(example.files);
    const { paper, messages } = await findingsOf(rule, example, folder);
    expect(
      messages.map(({ place, message }) => ({
        file: relativePath(folder, place.file),
        line: place.line,
        message,
      })),
    ).toEqual(example.findings.map((finding) => ({ file: 'manuscript.qmd', ...finding })));

    applyFixes(paper, messages);
    const after = Object.keys(example.files).map((name) => [name, readText(path.join(folder, name))]);
    expect(Object.fromEntries(after)).toEqual({ ...example.files, ...example.fixed });
    if (example.fixed) {
      const again = await findingsOf(rule, example, folder);
      expect(again.messages.filter((message) => message.fix)).toEqual([]);
    }
  });
});
