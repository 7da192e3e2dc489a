import { describe, expect, it } from 'vitest';
import { imported } from './imported.js';

const planOf = (body) => imported({ 'notes.txt': `# Experiment Plan\n\n${body}\n` });
const table = (...cells) =>
  `## Claim Map\n\n| Claim | Why |\n|---|---|\n${cells.map((cell) => `| ${cell} | x |`).join('\n')}`;

const whole = `# Experiment Plan

**Problem**: Seedlings die.
**Method Thesis**: Mulch keeps seedlings alive
through a dry summer.
**Date**: 2026-01-01

## 1. Claim Map
| Claim | Minimum Convincing Evidence | Linked Blocks |
|---|---|---|
| **C1 (primary)**: Mulch raises survival | A gap of \`|a - b|\` > 5 | B1-B2 |
| C2. Straw does as well as bark | No gap | B3 |
| ~~C3: Mulch deters slugs~~ | Counts | B1 |
| Anti-claim: the gain is only shade | A shaded control | B2 |

## Experiment Blocks

### Block 1: Field trial
- **Claim tested**: C1
- **Success criterion**:
  - survival above 80%
  - in both years
- **Table / figure target**: Table 1 (plots), Figure 2 (survival, by year)

### Block 2: Shade control
- **Table / figure target**: Figure 3: survival under shade

### Block 3: Materials
- **Success criterion**: within 2 points
- **Table / figure target**: Table 2

## Budget
Ten bales.
`;

describe('an experiment plan', () => {
  it.each([
    [['Table 1', 'Table 2'], true],
    [['a map of costs', 'Table 2'], false],
    [['Table 1 and a survival curve'], false],
  ])('rules out a figure only where all its targets are tables: %j', async (targets, none) => {
    const blocks = targets.map(
      (target, at) =>
        `### Block ${at + 1}: Trial\n- **Claim tested**: C1\n- **Table / figure target**: ${target}\n`,
    );
    const { paper } = await planOf([table('C1: Mulch helps'), ...blocks].join('\n\n'));
    expect(paper.claims[0].claim.figure === 'none').toBe(none);
  });

  it('gives its thesis, claims, criteria and figures, and accounts for the rest', async () => {
    const { paper, claims, figures, omitted, read, plan } = await imported({ 'plan.md': whole });
    expect(paper.sections[0].thesis.text).toBe('Mulch keeps seedlings alive through a dry summer.');
    expect(claims).toEqual(['C1: Mulch raises survival', 'C2: Straw does as well as bark']);
    const [first, second] = paper.claims.map(({ claim }) => claim);
    expect(first.notes).toContain('A gap of `|a - b|` > 5');
    expect(first.notes).toContain('Block 1: Field trial:** survival above 80%; in both years');
    expect(second).toMatchObject({ figure: 'none', notes: expect.stringContaining('within 2 points') });
    expect(figures).toEqual(['fig-c1 C1', 'fig-c1-2 C1']);
    expect(paper.figures.map((figure) => figure['placeholder'].text)).toEqual([
      'Mulch raises survival. Figure 2 (survival, by year).',
      'Mulch raises survival. Figure 3: survival under shade.',
    ]);
    expect(plan.antiClaims).toHaveLength(1);
    expect(read('planning/results_claims.md')).toMatch(/## Anti-claims[^]*the gain is only shade/);
    expect(omitted).toEqual([
      'Of "Experiment Plan": "Problem" and "Date"',
      'It is struck out: ~~C3: Mulch deters slugs~~',
      'Of "Block 1: Field trial": "Claim tested"',
      'All of "Budget"',
    ]);
    expect(read('planning/import_notes.md')).toContain('- Line 13: It is struck out');
  });

  it.each([
    ['CRLF', Buffer.from(whole.replaceAll('\n', '\r\n'))],
    ['a fence', Buffer.from(`\`\`\`markdown\n${whole}\`\`\`\n`)],
    ['UTF-16', Buffer.from(`\ufeff${whole}`, 'utf16le')],
  ])('reads the same in %s', async (_, bytes) => {
    const [plain, other] = [await imported({ 'plan.md': whole }), await imported({ 'plan.md': bytes })];
    expect(other.read('planning/results_claims.md')).toBe(plain.read('planning/results_claims.md'));
  });

  it.each([
    ['C1: Mulch helps', 'C1: Mulch helps'],
    ['**C2 (supporting, unproven):** Mulch **helps**', 'C2: Mulch **helps**'],
    ['**C1: Mulch helps**', 'C1: Mulch helps'],
    ['**C1** dominant: Mulch helps', 'C1: Mulch helps'],
    ['C1 mulch helps', 'C1: mulch helps'],
    ['Claim 4 — Mulch helps', 'C4: Mulch helps'],
    ['Primary claim: Mulch helps', 'C1: Mulch helps'],
    ['**B (mechanism)** — Mulch helps', 'C-B: Mulch helps'],
    ['(R1) Mulch helps', 'R1: Mulch helps'],
    ['C1（主）覆盖提高成活率', 'C1: 覆盖提高成活率'],
    ['Mulch helps', 'C1: Mulch helps'],
    ['F1 rises with depth', 'C1: F1 rises with depth'],
    ['Core temperature: it falls', 'C1: Core temperature: it falls'],
    ['Anti-fungal mulch helps', 'C1: Anti-fungal mulch helps'],
    ['Cut straw helps', 'C1: Cut straw helps'],
    ['C1: Mulch helps, and rules out the anti-claim', 'C1: Mulch helps, and rules out the anti-claim'],
    ['C1: Mulch ~~doubles~~ raises survival', 'C1: Mulch raises survival'],
    ['C1: Loss \\(x^2\\) falls by {{value}}', 'C1: Loss $x^2$ falls by { {value}}'],
    ['C1', 'C1: [No claim yet] x'],
    ['H1', 'H1: [No claim yet] x'],
    ['Primary claim', 'C1: [No claim yet] x'],
  ])('reads the cell %s', async (cell, claim) => {
    expect((await planOf(table(cell))).claims).toEqual([claim]);
  });

  it.each([
    table('C1: Mulch helps', 'A1. Gains come from shade'),
    table('C1: Mulch helps', '**C2 (Anti-claim to rule out)**: Gains come from shade'),
    table('C1: Mulch helps', 'AC1: Gains come from shade'),
    table('C1: Mulch helps', '反主张：Gains come from shade'),
    table('C1: Mulch helps', 'C2: ~~Gains come from shade~~ (dropped)'),
    table('C1: Mulch helps', '<del>Gains come from shade</del>'),
    table('C1: Mulch helps', 'C2: Gains come from shade (withdrawn)'),
    `${table('C1: Mulch helps')}\n\nAnti-claims to rule out:\n\n- Gains come from shade`,
    `${table('C1: Mulch helps')}\n\n**Anti-claim**: Gains come from shade`,
    `${table('C1: Mulch helps')}\n\n### Anti-claims\n\n| # | Claim |\n|-|-|\n| 1 | Gains come from shade |`,
    `${table('C1: Mulch helps')}\n\n### Claims NOT made\n\n| Claim | Reason |\n|-|-|\n| Gains come from shade | x |`,
    `${table('C1: Mulch helps')}\n\nWe do not claim:\n\n1. Gains come from shade`,
    '## Claims\n\n| # | Claim | Status |\n|-|-|-|\n| 1 | Mulch helps | Not yet supported |\n| 2 | Gains come from shade | ❌ Rejected |',
    '## Claims\n\n| ID | Type | Claim |\n|-|-|-|\n| C1 | Primary | Mulch helps |\n| C2 | Anti-claim | Gains come from shade |',
    '## Claims\n\n| # | Claim |\n|-|-|\n| C1 | Mulch helps |\n| ~~C2~~ | Gains come from shade |',
    '## Claims and anti-claims\n\n- C1: Mulch helps\n- Anti-claim: Gains come from shade',
    `${table('C1: Mulch helps')}\n\n### Anti-claim to rule out\n\nGains come from shade`,
    '## Claims\n\n| # | Claim | Status |\n|-|-|-|\n| 1 | Mulch helps | |\n| 2 | Gains come from shade | Do not claim |',
    '## Claims and anti-claims\n\n- C1: Mulch helps\n- A1: Gains come from shade',
    '## Claims\n\n- **Primary claim**: Mulch helps\n- **Anti-claims to rule out**:\n  - Gains come from shade',
  ])('keeps, and makes no claim of, what the plan denies (%#)', async (body) => {
    const { claims, plan, omitted } = await planOf(body);
    expect(claims).toEqual(['C1: Mulch helps']);
    expect([...plan.antiClaims, ...omitted].join()).toContain('Gains come from shade');
  });

  it.each([
    '## Core Claims\n1. Mulch helps\n2. Straw will do\nSee below.',
    '## Claim map\n\n### Primary claim C1\n\nMulch helps\n\n### Supporting Claim (C2) — material\n\n> **Straw will do**',
    '## Claims\n\n### C1: Mulch helps\n\n- Evidence: a trial\n\n### C2\n\n**Statement**: Straw will do',
    '## Claims\n\n**C1**: Mulch helps\n- Evidence: a trial\n\n**C2**: Straw will do',
    '## 一、Claim 映射\n\n| 编号 | 主张 | 证据 |\n|-|-|-|\n| C1 | Mulch helps | x |\n| C2 | Straw will do | y |',
    '## Claim Map\n\n| Claim | Statement |\n|-|-|\n| C1 | Mulch helps |\n| C2 | Straw will do |',
    '**Primary claim**: Mulch helps\n**Supporting claim**: Straw will do',
    '## Claims\n\n**Primary claim**\n\nMulch helps\n\n**Supporting claim:**\n\nStraw will do',
    'The trial must support two claims:\n\n1. Mulch helps\n2. Straw will do',
    'Claims: C1: Mulch helps; C2: Straw will do',
    `${table('C1: Mulch helps', 'C2: Straw will do')}\n\n## Status\n\n| Claim | State |\n|-|-|\n| C1, C2 | open |`,
  ])('finds claims however they are laid out (%#)', async (body) => {
    const { claims } = await planOf(body);
    expect(claims.map((claim) => claim.replace(/;$/, ''))).toEqual(['C1: Mulch helps', 'C2: Straw will do']);
  });

  it.each([
    '## Milestones\n\n### M0: Sanity\n\n**Success:** all tests pass.',
    '## Claim-driven roadmap\n\n### E1: Main comparison of the two mulches\n\n- B1: run it',
    '## Runs\n\n| ID | Claim | Cost |\n|-|-|-|\n| E1 | C1 | 2 h |',
    '## Runs\n\n| Block | Claim tested |\n|-|-|\n| B1 | Mulch helps |',
    '## Debugging\n\n| Hypothesis | Test |\n|-|-|\n| The probe leaks | Swap it |',
    '```md\n## Claims\n1. Mulch helps\n```\n\n<!--\n## Claims\n1. Mulch helps\n-->',
    'These runs never yield performance claims:\n\n1. The smoke test',
    table('C1: [Main claim]'),
  ])('invents none, and writes nothing (%#)', async (body) => {
    expect((await planOf(body)).written).toEqual([]);
  });

  it.each([
    ['Mulch raises survival in dry years', '', 'C1: Mulch raises survival in dry years'],
    ['The paper is new only if this holds', '', 'C1: [No claim yet] The paper is new only if this holds'],
    [
      'The paper needs it',
      '### Block 1\n- Claim tested: C1 — mulch raises survival in June',
      'C1: mulch raises survival in June',
    ],
  ])('looks for the words of a bare id beside it, as in "%s"', async (why, block, claim) => {
    const { claims } = await planOf(
      `## Claim Map\n\n| Claim ID | Why it matters |\n|-|-|\n| C1 | ${why} |\n\n${block}`,
    );
    expect(claims).toEqual([claim]);
  });

  it('gives one placeholder to a figure of two claims', async () => {
    const block = '### Block 1\n- Claim tested: C1, C2\n- Table / figure target: Figure 1 (survival)';
    const { paper } = await planOf(`${table('C1: Mulch helps', 'C2: Straw will do')}\n\n${block}`);
    expect(paper.figures.map((figure) => figure['placeholder'].text)).toEqual([
      'Mulch helps. Straw will do. Figure 1 (survival).',
    ]);
  });

  it('keeps apart claims that reuse an id, and gives each block the one above it', async () => {
    const { claims, paper } = await planOf(
      `${table('C1: Mulch helps')}\n\n${table('C1: Straw will do')}\n\n### Block 1\n- Claim tested: C1\n- Success: no gap`,
    );
    expect(claims).toEqual(['C1: Mulch helps', 'C1-2: Straw will do']);
    expect(paper.claims.map(({ claim }) => claim.notes.includes('no gap'))).toEqual([false, true]);
  });
});

describe('a paper plan', () => {
  it('ties a figure to a claim only where the plan does', async () => {
    const { figures, omitted, paper } = await imported({
      'PLAN.md': `# Paper Plan

**Title**: Mulch: a trial

## Claims-Evidence Matrix

| # | Claim | Evidence |
|---|---|---|
| C1 | Mulch helps | Figure 2a |
| C2 | Straw will do | A trial |

## Figure Plan

| ID | Type | Description |
|---|---|---|
| Fig 1 | Map | The plots of run C2.1, as in @fig-sites |
| Fig 2 | Bar chart | Survival |
| Table 1 | Table | Costs |
| ~~Fig 3~~ | Line plot | Rain |
`,
    });
    expect(figures).toEqual(['fig-c1 C1', 'fig-c2 C2', 'fig-planned']);
    expect(paper.claims[0].claim.figure['spec']).toBe(
      'Fig 2 of the plan. Type: Bar chart. Description: Survival.',
    );
    expect(paper.project.asked[0].frontMatter.value['title']).toBe('Mulch: a trial');
    expect(omitted).toEqual([
      expect.stringMatching(/^A table.*Costs/),
      expect.stringMatching(/struck out.*Rain/),
    ]);
  });
});
