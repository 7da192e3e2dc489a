import { runProgram } from '../../src/hosts/cli/program.js';

/** Runs a command line in this process, which is quicker than starting one. */
export async function command(cwd, args, env = {}) {
  const result = { status: 0, stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => void (result[name] += text) });
  await runProgram(args, {
    cwd,
    env: { ...process.env, NO_COLOR: '1', ...env },
    stdout: stream('stdout'),
    stderr: stream('stderr'),
    exit: (status) => (result.status = status),
  });
  return result;
}
