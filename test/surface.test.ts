// What programs and papers may depend on. A name can be added here, and none can be taken away.
import { describe, expect, it } from 'vitest';
import { limitTable } from '../src/base/limits.js';
import { chartTypes } from '../src/charts/registry.js';
import { checkSchema, estimates } from '../src/claims/check-spec.js';
import { claimSchema } from '../src/claims/claim-spec.js';
import { createProgram } from '../src/hosts/cli/program.js';
import { rules } from '../src/lint/rules.js';
import { settingsSchema } from '../src/paper/settings.js';
import { readText, repository } from './support/folder.js';

const words = (text) => text.trim().split(/\s+/).sort();

describe('the public surface', () => {
  it('has two plugins, the schemas and one executable', async () => {
    const { exports, bin } = JSON.parse(readText(repository, 'package.json'));
    expect([Object.keys(exports), bin]).toEqual([
      ['.', './lint', './schemas/*', './package.json'],
      { figlint: 'dist/figlint.js' },
    ]);
    for (const entry of [await import('../dist/index.js'), await import('../dist/lint.js')]) {
      expect({ ...entry }).toEqual({ default: expect.any(Function) });
    }
  });

  it('has these commands, arguments and flags', () => {
    const paper = '--journal --theme --allow-outside --limit';
    const model = '--model --model-url --timeout';
    const commands = {
      lint: `[files] --fix --format --strict --all ${paper}`,
      build: `[files] --to -o --output --browser --format --strict --all ${paper}`,
      preview: `[file] --port --open --browser ${paper}`,
      init: '[folder]',
      new: `<id> [file] --data --statement --intent --write ${model} ${paper}`,
      status: `[file] ${paper}`,
      read: `[file] --paragraphs --captions --all ${paper}`,
      stubs: `[file] --write ${paper}`,
      map: `[file] ${paper}`,
      why: `<subject> [file] --commit-message ${paper}`,
      diff: `[revision] [file] ${paper}`,
      explain: '[rule]',
      inspect: '<table> --rows --format --limit',
      prepare: '[target] --from --script --allow-outside --limit',
      import: '<file> -o --out --allow-outside --limit',
      export: `[file] -o --out --draft --as --browser ${paper}`,
      mcp: '[folder] --browser --limit',
      review: `[file] --figure --refine --write --passes --dry-run --browser --format ${model} ${paper}`,
      clean: '[file] --dry-run',
      doctor: '--browser',
      // The Lua filter's call. Installed copies of the extension outlive a release.
      pandoc: '',
    };
    const usage = ({ registeredArguments, options }) => [
      ...registeredArguments.map((each) => (each.required ? `<${each.name()}>` : `[${each.name()}]`)),
      ...options.flatMap(({ short, long }) => [short ?? [], long].flat()),
    ];
    expect(
      Object.fromEntries(
        createProgram({}).commands.map((command) => [command.name(), words(usage(command).join(' '))]),
      ),
    ).toEqual(Object.fromEntries(Object.entries(commands).map(([name, text]) => [name, words(text)])));
  });

  it.each([
    [
      'error',
      `directive-syntax unknown-claim duplicate-label broken-reference claim-syntax duplicate-claim claim-contradicted
       stale-number data-unreadable data-contract render-failed empty-panel`,
    ],
    [
      'warning',
      `missing-image doubled-prefix missing-thesis claim-without-evidence claim-inconclusive pooled-reversal data-missing
       data-tier stale-provenance claim-not-argued paragraph-off-claim uncited-figure repeated-paragraph stub-left
       caption-missing caption-not-claim caption-off-claim caption-repeats caption-prefix caption-no-uncertainty
       caption-panels claim-without-figure text-overlap text-clipped text-too-small missing-glyph color-confusable
       color-drift bad-colormap axis-unit no-error-bars truncated-bars journal-limits`,
    ],
    [
      'info',
      `typed-figure-number claim-count missing-role missing-baseline figure-order figure-tour unbacked-claim
       p-value-alone meaning-first figure-without-claim caption-leans-on-text caption-undefined-term`,
    ],
  ])('has these rules of severity %s', (severity, ids) => {
    expect(rules.flatMap((rule) => (rule.severity === severity ? rule.id : [])).sort()).toEqual(words(ids));
  });

  it.each([
    ['settings', Object.keys(settingsSchema.shape), 'claims inputs journal theme formats rules strict'],
    ['keys of a claim', Object.keys(claimSchema.shape), 'role data check figure table means'],
    [
      'keys of a check',
      Object.keys(checkSchema.shape),
      'name estimate data of q is by groups paired against within per where level interval interval-name n digits expect',
    ],
    [
      'estimates',
      estimates,
      `mean median quantile proportion count sum min max sd difference ratio percent-change slope correlation rmse mape
       reported`,
    ],
    [
      'chart types',
      chartTypes.map(({ name }) => name),
      `bar dot estimation dumbbell slope line area scatter histogram box violin ecdf forest heatmap calendar radar
       waterfall funnel sankey treemap timeline network table image diagram plotly`,
    ],
    [
      'limits',
      Object.keys(limitTable),
      'text-bytes table-bytes table-rows nesting includes yaml-aliases figures panels pixels',
    ],
  ])('has these %s', (_, names, pinned) => {
    expect([...names].sort()).toEqual(words(pinned));
  });
});
