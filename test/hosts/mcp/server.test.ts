import fs from 'node:fs';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { executable, figlint } from '../../support/cli.js';
import { folderWith } from '../../support/folder.js';

const claimOn = (data) => `**Thesis:** Light matters.

## C1: Plants grow taller in the sun

\`\`\`yaml
data: ${data}
check: { estimate: difference, of: height, by: light, groups: [sun, shade], expect: above 0 }
\`\`\`
`;
const manuscript = 'Plants grow {{< claim C1 >}} taller in the sun (@fig-c1).\n\n:::figure<claim=C1>\n:::\n';
const table = 'light,height\nsun,11\nsun,12\nsun,13\nshade,1\nshade,2\nshade,3\n';
const withSettings = (settings) => `---\nfiglint: { ${settings} }\n---\n\nText.\n`;

// The paper lies in a repository, whose other files figlint would otherwise count as the project's.
const repository = folderWith({
  '.git/HEAD': '',
  'private/table.csv': 'light,height,SECRET\nsun,987654,1\nshade,1,1\n',
  'private/notes.qmd': '![SECRET rises.](SECRET.png){#fig-SECRET}\n',
  'private/notes_claims.md': '## C9: SECRET\n',
  'private/table.schema.yml': 'columns:\n  - { name: height, label: SECRET }\n',
  'private/journal.yml': 'SECRET: 1\n',
  'private/SECRET.png': '',
  'private/SECRET.md': '',
  'paper/manuscript.qmd': manuscript,
  'paper/planning/results_claims.md': claimOn('plants.csv'),
  'paper/figure_inputs/plants.csv': table,
});
const paper = path.join(repository, 'paper');

const client = new Client({ name: 'test', version: '1' });
beforeAll(() =>
  client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [executable, 'mcp', 'paper'],
      cwd: repository,
      env: { ...process.env, FIGLINT_ALLOW_OUTSIDE: '1' },
    }),
  ),
);
afterAll(() => client.close());

// eslint-disable-next-line @typescript-eslint/no-explicit-any
const call = (name, input = {}): Promise<any> => client.callTool({ name, arguments: input });

describe('the MCP server', () => {
  it('lists its tools', async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(['lint', 'build', 'inspect', 'why', 'schemas']);
  });

  it('lints, and sees an edit at the next call', async () => {
    const { structuredContent, content } = await call('lint');
    expect(structuredContent).toMatchObject({
      passed: true,
      claims: [{ id: 'C1', verdict: 'supported', checks: [{ value: 10, n: 6 }] }],
    });
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);

    const file = path.join(paper, 'planning', 'results_claims.md');
    fs.writeFileSync(file, claimOn('plants.csv').replace('above 0', 'below 0'));
    const edited = await call('lint', { path: 'manuscript.qmd' });
    fs.writeFileSync(file, claimOn('plants.csv'));
    expect(edited.structuredContent.passed).toBe(false);
    expect(edited.structuredContent.messages).toContainEqual(
      expect.objectContaining({ rule: 'claim-contradicted', file: 'planning/results_claims.md' }),
    );
  });

  it('builds inside the folder, and returns the image', async () => {
    const [all, named] = await Promise.all([call('build'), call('build', { figures: ['fig-c2'] })]);
    expect(all.structuredContent.figures[0].files.pdf).toBe('_figlint/fig-c1.pdf');
    expect(fs.existsSync(path.join(paper, '_figlint', 'fig-c1.pdf'))).toBe(true);
    expect(fs.readdirSync(repository)).toEqual(['.git', 'paper', 'private']);

    const images = all.content.filter(({ type }) => type === 'image');
    expect(images).toMatchObject([{ mimeType: 'image/png' }]);
    const image = sharp(Buffer.from(images[0].data, 'base64'));
    expect(await image.metadata()).toMatchObject({ format: 'png', width: 1000 });
    expect((await image.stats()).channels[0].min).toBeLessThan(100);
    expect(named.content.slice(1)).toEqual([
      { type: 'text', text: 'No figure was drawn for `fig-c2`. Did you mean `fig-c1`?' },
    ]);
  });

  it('inspects a table by its name', async () => {
    const { structuredContent } = await call('inspect', { table: 'plants.csv', rows: 1 });
    expect(structuredContent).toMatchObject({
      table: 'figure_inputs/plants.csv',
      rows: 6,
      head: [['sun', 11]],
    });
  });

  it('traces a claim', async () => {
    const { content } = await call('why', { subject: 'C1' });
    expect(content[0].text).toMatch(/Light matters[^]*supported[^]*figure_inputs\/plants\.csv/);
  });

  it('gives the schemas, as a tool and as resources', async () => {
    const { structuredContent } = await call('schemas');
    expect(structuredContent.claim.properties).toHaveProperty('check');
    const { contents } = await client.readResource({ uri: 'figlint://schemas/settings' });
    expect(JSON.parse(contents[0]['text'])).toEqual(structuredContent.settings);
  });

  it('answers a mistake with an error, and goes on', async () => {
    expect(await call('lint', { path: 'manuscrpt.qmd' })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('Did you mean manuscript.qmd?') }],
    });
    expect(await call('lint', { file: 'other.qmd' })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('file') }],
    });
    expect(await call('inspect', { table: 7 })).toMatchObject({ isError: true });
    expect(await call('inspect', { table: 'none.csv' })).toMatchObject({ isError: true });
    expect((await call('lint')).isError).toBeUndefined();
  });

  it('answers a last request, and ends when its input does', async () => {
    const request = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'build', arguments: {} } };
    const { status, stdout } = await figlint(paper, ['mcp'], { input: `${JSON.stringify(request)}\n` });
    expect(status).toBe(0);
    expect(JSON.parse(stdout).result.content.at(-1).type).toBe('image');
  });
});

describe('what lies outside the folder', () => {
  let count = 0;
  /** A folder of its own in the paper. A value `['link', path]` is a link to that path in `private`. */
  function planted(files) {
    const name = `case-${++count}`;
    for (const [file, content] of Object.entries<string | string[]>(files)) {
      const target = path.join(paper, name, file);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      if (typeof content === 'string') fs.writeFileSync(target, content);
      else fs.symlinkSync(path.join(repository, 'private', content[1]), target);
    }
    return name;
  }

  it.each([
    ['lint', { path: '../private/notes.qmd' }],
    ['lint', { path: '../private/absent.qmd' }],
    ['build', { path: path.join(repository, 'private') }],
    ['inspect', { table: '../private/table.csv' }],
    ['why', { subject: '../private/figure.png' }],
    ['why', { subject: 'C9', path: '..' }],
  ])('is refused to %s %j', async (tool, input) => {
    expect(await call(tool, input)).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('outside the folder that is served') }],
    });
  });

  it('is refused through a link', async () => {
    const folder = planted({ 'table.csv': ['link', 'table.csv'], inner: ['link', '.'] });
    for (const result of [
      await call('inspect', { table: `${folder}/table.csv` }),
      await call('inspect', { table: `${folder}/inner/table.csv` }),
      await call('lint', { path: `${folder}/inner` }),
    ]) {
      expect(result).toMatchObject({
        isError: true,
        content: [{ text: expect.stringContaining('outside') }],
      });
    }
  });

  const plan = 'planning/results_claims.md';
  it.each([
    ['a table', { 'a.qmd': manuscript, [plan]: claimOn('../../../private/table.csv') }],
    [
      'a linked table',
      { 'a.qmd': manuscript, [plan]: claimOn('t.csv'), 'figure_inputs/t.csv': ['link', 'table.csv'] },
    ],
    [
      'a linked schema',
      {
        'a.qmd': manuscript,
        [plan]: claimOn('t.csv'),
        'figure_inputs/t.csv': table,
        'figure_inputs/t.schema.yml': ['link', 'table.schema.yml'],
      },
    ],
    ['a linked manuscript', { 'a.qmd': ['link', 'notes.qmd'] }],
    ['a linked claim map', { 'a.qmd': manuscript, [plan]: ['link', 'notes_claims.md'] }],
    ['an include', { 'a.qmd': '{{< include ../../private/notes.qmd >}}\n' }],
    ['a setting of claims', { 'a.qmd': withSettings('claims: ../../private/notes_claims.md') }],
    ['a setting of a journal', { 'a.qmd': withSettings('journal: ../../private/journal.yml') }],
    ['the name of an image', { 'a.qmd': '![A rig.](../../private/SECRE.png){#fig-a}\n' }],
    ['the name of a claim map', { 'a.qmd': withSettings('claims: ../../private/other.md') }],
  ])('does not reach the client through %s', async (_, files) => {
    const result = await call('lint', { path: planted(files) });
    expect(JSON.stringify(result)).not.toMatch(/SECRET|9876/);
  });
});
