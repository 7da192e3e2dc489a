import { browserOption, limitOption, type Commands } from '../command.js';

export const mcpCommand: Commands = (program, terminal) => {
  program
    .command('mcp')
    .description(
      'serve lint, build, inspect, why and the schemas to an agent, over standard input and output',
    )
    .argument(
      '[folder]',
      "the paper's folder or its manuscript; nothing outside the folder is read or written",
      '.',
    )
    .addOption(browserOption())
    .addOption(limitOption())
    .action(async (folder: string, { browser, limit }: { browser?: string; limit?: string[] }) => {
      const { cwd, env, stdout } = terminal;
      const { servedAt } = await import('../../mcp/served.js');
      const served = servedAt(folder, { cwd, env, browser, limits: limit });
      const { serve } = await import('../../mcp/server.js');
      await serve(served, process.stdin, stdout);
    });
};
