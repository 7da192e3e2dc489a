import type { Readable, Writable } from 'node:stream';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import * as z from 'zod';
import { FiglintError, messageOf } from '../../base/errors.js';
import { version } from '../../base/package.js';
import { jsonSchemas } from '../../desk/schemas.js';
import { createRenderer, type Renderer } from '../../render/renderer.js';
import { placeText } from '../../report/terminal.js';
import type { Served } from './served.js';
import { build, inspect, jsonResult, lint, textOf, why } from './tools.js';

const instructions =
  "figlint tests a paper's claims on its data. Edit planning/*claims*.md and the manuscript with your own tools, " +
  'then call `lint` until it passes, and `build` to look at the figures. Call `inspect` before you write a check, and ' +
  '`schemas` for its keys. A verdict comes from the data: where one is against a claim, change the claim, not `expect`.';

const path = z
  .string()
  .optional()
  .describe(
    'A manuscript, a claims file or a folder, from the folder that is served. By default, the whole paper.',
  );
const readOnly = { readOnlyHint: true, openWorldHint: false };

/** Runs calls one after another, since builds share `_figlint/`. A failure becomes a result that the model can read. */
function turns({
  folder,
}: Served): (work: () => CallToolResult | Promise<CallToolResult>) => Promise<CallToolResult> {
  let last: Promise<unknown> = Promise.resolve();
  function failure(error: unknown): CallToolResult {
    const place = error instanceof FiglintError && error.place ? `${placeText(error.place, folder)}: ` : '';
    return { isError: true, content: [textOf(place + messageOf(error))] };
  }
  return (work) => {
    const result = last.then(work).catch(failure);
    last = result;
    return result;
  };
}

/** The inputs are strict: a misnamed `path` that was dropped would have another paper pass in its place. */
function addTools(
  server: McpServer,
  served: Served,
  renderer: Renderer,
  inTurn: ReturnType<typeof turns>,
): void {
  server.registerTool(
    'lint',
    {
      description:
        "Tests each claim on its data and lints the argument. Gives `passed`, the findings with their lines, each claim's verdict and estimates, and the captions. Writes nothing.",
      inputSchema: z.strictObject({ path }),
      annotations: readOnly,
    },
    (input) => inTurn(() => lint(served, input)),
  );
  server.registerTool(
    'build',
    {
      description:
        'Draws the figures into _figlint/ and checks the drawings. Gives what `lint` gives, and the images of up to six figures.',
      inputSchema: z.strictObject({
        path,
        figures: z
          .array(z.string())
          .optional()
          .describe('The ids of the figures or claims to return images of. By default, all.'),
      }),
      annotations: {
        readOnlyHint: false,
        destructiveHint: false,
        idempotentHint: true,
        openWorldHint: false,
      },
    },
    (input) => inTurn(() => build(served, input, renderer)),
  );
  server.registerTool(
    'inspect',
    {
      description:
        "Describes a table: its columns' types, units, ranges, values and gaps, and its first rows.",
      inputSchema: z.strictObject({
        table: z
          .string()
          .describe('Its path, or its name under figure_inputs/. Also book.xlsx#Sheet or log.md#Heading.'),
        rows: z.number().int().min(0).max(200).optional().describe('How many rows to give. By default, 5.'),
      }),
      annotations: readOnly,
    },
    (input) => inTurn(() => inspect(served, input)),
  );
  server.registerTool(
    'why',
    {
      description:
        'Traces a claim or a figure from the thesis through its check and data to its caption and paragraphs.',
      inputSchema: z.strictObject({
        subject: z.string().describe("A claim's id, a figure's id, or an image that figlint wrote."),
        path,
      }),
      annotations: readOnly,
    },
    (input) => inTurn(() => why(served, input)),
  );
  server.registerTool(
    'schemas',
    {
      description:
        "Gives the JSON Schemas of a claim's YAML block (checks and figure specs) and of the `figlint:` settings.",
      inputSchema: z.strictObject({
        name: z.enum(['claim', 'settings']).optional().describe('By default, both.'),
      }),
      annotations: readOnly,
    },
    ({ name }) => jsonResult(name ? { [name]: jsonSchemas()[name] } : jsonSchemas()),
  );
}

function addSchemas(server: McpServer): void {
  const mimeType = 'application/schema+json';
  for (const name of ['claim', 'settings'] as const) {
    server.registerResource(`${name}-schema`, `figlint://schemas/${name}`, { mimeType }, ({ href: uri }) => ({
      contents: [{ uri, mimeType, text: JSON.stringify(jsonSchemas()[name]) }],
    }));
  }
}

/** Serves until the client closes its end. One browser is kept for all builds, and ends with the server. */
export async function serve(served: Served, input: Readable, output: Writable): Promise<void> {
  const { env = process.env, browser } = served.options;
  const renderer = createRenderer({ env, browser });
  const server = new McpServer({ name: 'figlint', version }, { instructions });
  const inTurn = turns(served);
  addTools(server, served, renderer, inTurn);
  addSchemas(server);

  const ended = new Promise((resolve) => input.once('end', resolve).once('close', resolve));
  try {
    await server.connect(new StdioServerTransport(input, output));
    await ended;
    // A script may close its end straight after its last request, and still wait for the answer.
    await new Promise(setImmediate);
    await inTurn(() => ({ content: [] }));
  } finally {
    await renderer.close();
  }
}
