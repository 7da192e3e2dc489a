import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, it } from 'vitest';

/** A `describe` that is skipped, with its reason, where something is missing. `.ci/run` lets none be. */
function describeWith(present, missing, required = Boolean(process.env.FIGLINT_TEST_REQUIRE_ALL)) {
  return (title, body) => {
    if (present) return describe(title, body);
    if (required) throw new Error(`"${title}" may not be skipped here, but ${missing}.`);
    return it.skip(`${title} (skipped: ${missing})`, () => {
      // The body may read what is missing, so it is not run.
    });
  };
}

function versionOf(program, flag = '--version') {
  const run = spawnSync(program, [flag], { encoding: 'utf8' });
  return run.status === 0 ? run.stdout + run.stderr : '';
}

/** A path under the shared test material. */
export const shared = (...parts) => path.join(process.env.FIGLINT_SHARED ?? '', ...parts);

export const describeShared = describeWith(process.env.FIGLINT_SHARED, 'FIGLINT_SHARED is not set');

export const describePandoc = (title, body) =>
  describeWith(/^pandoc(\.exe)? 3/.test(versionOf('pandoc')), 'Pandoc 3 is not on the PATH')(title, body);

export const describeQuarto = (title, body) =>
  describeWith(versionOf('quarto'), 'Quarto is not on the PATH', false)(title, body);

/** For a program that `.ci/run` installs, such as `pdflatex`. */
export const describeProgram = (program, flag, title, body) =>
  describeWith(versionOf(program, flag), `${program} is not on the PATH`)(title, body);
