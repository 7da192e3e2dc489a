import path from 'node:path';
import { expect } from 'vitest';
import { runLint } from '../../../src/engine/run.js';
import { importPlan } from '../../../src/exchange/import/run.js';
import { folderWith, readText } from '../../support/folder.js';

/** Imports a file into a new folder, and reads the result back as any paper is read. It must have no error. */
export async function importedFrom(file) {
  const out = path.join(folderWith(), 'paper');
  const { plan, written } = await importPlan(file, { out });
  const outcome = written.length > 0 ? await runLint(out) : undefined;
  expect(outcome?.messages.filter(({ severity }) => severity === 'error') ?? []).toEqual([]);
  const paper = outcome?.paper;
  expect(paper?.claims.flatMap(({ checks }) => checks) ?? []).toEqual([]);
  return {
    ...{ plan, written, paper, out },
    claims: paper?.claims.map(({ id, statement }) => `${id}: ${statement}`) ?? [],
    figures: paper?.figures.map(({ id, claims }) => [id, ...claims.map((claim) => claim.id)].join(' ')) ?? [],
    omitted: plan.omissions.map(({ text }) => text),
    read: (name) => readText(out, name),
  };
}

/** The same for the first of `files`. An object is written as JSON. */
export function imported(files) {
  const written = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  ]);
  return importedFrom(path.join(folderWith(Object.fromEntries(written)), Object.keys(files)[0]));
}
