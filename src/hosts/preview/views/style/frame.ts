/** The bar, findings, and the column that the paper and the passes are read in. It builds on the paper's own style. */
export const frameStyle = `
:root {
  --good: #0a6e52; --bad: #b3261e; --doubt: #855a00; --zone: #dce8f6; --card: #fff;
  --mono: ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
  --measure: 41rem; --margin: 19rem;
  scroll-padding-top: 7.5rem; scrollbar-gutter: stable;
}
@media screen and (prefers-color-scheme: dark) {
  :root { --good: #63d1ad; --bad: #ff9a90; --doubt: #e8b64c; --zone: #263a52; --card: #1e2125; }
}
body { font: 0.95rem/1.45 var(--sans); }
main { min-height: 80vh; outline: none; }
main a { color: var(--link); }
main a[href^='#'] { text-decoration: none; }
main a[href^='#']:hover { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
code, kbd { font: 0.88em var(--mono); }
[hidden] { display: none !important; }
.fl-filters { position: absolute; width: 0; height: 0; }

.fl-supported { --tone: var(--good); }
.fl-contradicted, .fl-error, .fl-has-error { --tone: var(--bad); }
.fl-inconclusive, .fl-warning, .fl-has-warning { --tone: var(--doubt); }
.fl-warning { --tint: #f0a800; }
.fl-untested, .fl-pending, .fl-info, .fl-has-info { --tone: var(--faint); }

.fl-bar {
  position: sticky; top: 0; z-index: 5; display: flex; flex-wrap: wrap; align-items: center; gap: 0 1.1rem;
  padding: 0 1.25rem; border-bottom: 1px solid var(--line); background: var(--paper); font-size: 0.88rem;
  nav { display: flex; margin: 0 auto 0 -0.7rem; overflow-x: auto; scrollbar-width: none; }
  nav a { padding: 0.85rem 0.7rem; color: var(--faint); font-weight: 600; text-decoration: none; white-space: nowrap; outline-offset: -4px; }
  nav a:hover { color: var(--ink); }
  nav a[aria-current] { color: var(--ink); box-shadow: inset 0 -2px var(--link); }
}
.fl-tally { display: flex; align-items: center; gap: 0.9rem; white-space: nowrap; }
.fl-tally label { display: flex; align-items: center; gap: 0.3rem; color: var(--faint); cursor: pointer; }
.fl-count { color: var(--tone); font-weight: 600; }
.fl-connection { margin: 0; color: var(--faint); }
.fl-connection::before { content: ''; display: inline-block; width: 0.5em; height: 0.5em; margin: 0 0.45em 0.08em 0; border-radius: 50%; background: var(--good); }
[data-connection='lost'] .fl-connection { color: var(--bad); font-weight: 600; }
[data-connection='lost'] .fl-connection::before { background: var(--bad); }
.fl-keys { display: flex; flex-wrap: wrap; justify-content: center; gap: 0.4rem 1.6rem; padding: 2rem 1rem; color: var(--faint); font-size: 0.8rem; }
kbd { padding: 0.05em 0.4em; border: 1px solid var(--line); border-radius: 4px; }

.fl-faults:not(:empty) {
  position: fixed; inset: auto 1rem 1rem; z-index: 6; box-sizing: border-box; max-width: 52rem; max-height: 40vh;
  margin: auto; padding: 0.9rem 1.2rem; overflow: auto; overflow-wrap: anywhere;
  border: 1px solid var(--bad); border-left-width: 5px; border-radius: 8px; background: var(--card);
  box-shadow: 0 8px 32px rgb(0 0 0 / 25%);
  h2 { margin: 0; color: var(--bad); font-size: 0.95rem; }
  ul { margin: 0; padding: 0; list-style: none; }
  p { margin: 0.5rem 0 0; }
  pre { margin: 0.4rem 0 0; padding: 0.4rem 0.7rem; border-radius: 4px; background: var(--wash); font: 0.85rem var(--mono); white-space: pre-wrap; }
}

.fl-empty { max-width: 30rem; margin: auto; padding: 22vh 1.25rem 0; color: var(--faint); text-align: center; }
.fl-empty h2 { color: var(--ink); font-size: 1.15rem; }
main .fl-label.fl-label { margin: 0; color: var(--faint); font: 650 0.72rem/1.6 var(--sans); letter-spacing: 0.07em; text-transform: uppercase; }
main .fl-about.fl-about { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem 0.55rem; margin: 0; color: var(--faint); font: 0.8rem/1.5 var(--sans); }
main .fl-place.fl-place { color: var(--faint); font: 0.74rem/1.5 var(--mono); overflow-wrap: anywhere; }
main .fl-badge.fl-badge {
  display: inline-flex; align-items: center; gap: 0.3em; padding: 0 0.6em 0 0.45em; border-radius: 1em; color: var(--tone);
  background: color-mix(in srgb, var(--tone) 12%, transparent); font: 600 0.76rem/1.7 var(--sans); white-space: nowrap;
  svg { width: 0.95em; fill: none; stroke: currentColor; stroke-width: 1.9; stroke-linecap: round; stroke-linejoin: round; }
}
main .fl-intro.fl-intro {
  margin: 0 0 1.6rem;
  h1 { margin: 0 0 0.25rem; font: 700 1.5rem/1.2 var(--sans); }
  p { margin: 0 0 0.6rem; color: var(--faint); font: 0.95rem/1.45 var(--sans); }
}
main .fl-thesis {
  margin-top: 2.4rem; padding: 0.8rem 1.1rem 0.9rem; border: 1px solid var(--line); border-radius: 8px; background: var(--wash);
  > p { margin: 0; font: 1.2rem/1.4 var(--serif); }
}

main .fl-findings { display: grid; align-content: start; gap: 0.5rem; min-width: 0; margin: 0; padding: 0; list-style: none; }
main .fl-finding {
  padding: 0.45rem 0.7rem; border-left: 3px solid var(--tone); border-radius: 0 6px 6px 0; color: var(--ink);
  background: color-mix(in srgb, var(--tint, var(--tone)) 9%, var(--paper)); font: 0.82rem/1.42 var(--sans); overflow-wrap: anywhere;
  p { margin: 0 0 0.12rem; }
  b { color: var(--tone); }
  b + span { color: var(--faint); }
  &:focus { outline: 2px solid var(--tone); }
}
:root:not([data-advice='true']) :is(.fl-info, .fl-findings.fl-has-info, .fl-elsewhere.fl-has-info) { display: none; }

.fl-column { max-width: var(--measure); margin: auto; padding: 0 1.25rem; }
.fl-column .figlint-paper { max-width: none; padding: 2.5rem 0 2rem; }
.fl-elsewhere { display: grid; gap: 0.4rem; padding-top: 1.5rem; }
.fl-noted { position: relative; }
.fl-noted > .fl-findings { margin: -0.4rem 0 1.3rem; }
.fl-noted > figure + .fl-findings { margin-top: -1.4rem; }
.fl-entry { margin-top: 1.3rem; }
.fl-entry > div > p:first-child { margin-bottom: 0.3rem; }
.fl-entry > .fl-findings { margin: 0.5rem 0 0; }
.fl-entry b.fl-label { display: block; }
.fl-is-gap > div, .fl-is-stub > div { padding: 0.7rem 1rem; border: 1.5px dashed var(--mark); border-radius: 8px; }
main :is(.fl-is-gap, .fl-is-stub, .fl-is-repeat) b.fl-label.fl-label { color: var(--mark); }
.fl-is-placeholder > div > p:first-child { color: var(--faint); }

@media (min-width: 66rem) {
  .fl-column { padding-right: calc(var(--margin) + 3.25rem); }
  .fl-noted { display: grid; grid-template-columns: 100% var(--margin); column-gap: 2rem; }
  .fl-noted > .fl-findings { margin: 0.2rem 0 1rem; }
  .fl-entry > .fl-findings { margin-bottom: 0; }
  .fl-entry > div { align-self: start; }
  .fl-noted > figure { margin-top: 1em; }
  .fl-noted > figure + .fl-findings { margin-top: 1.2rem; }
}
@media (max-width: 48rem) {
  .fl-bar { padding: 0 0.9rem 0.5rem; font-size: 0.82rem; }
  .fl-bar nav { flex: 1 0 100%; margin: 0 0 0.45rem; }
  .fl-bar nav a { padding: 0.7rem 0.5rem 0.55rem; }
  .fl-connection { margin-left: auto; }
  .fl-column .figlint-paper > header h1 { font-size: 1.6rem; }
}
@media (max-width: 32rem) {
  .fl-bar nav { justify-content: space-between; font-size: 0.78rem; }
  .fl-bar nav a { padding-inline: 0.3rem; }
  .fl-bar nav span { display: none; }
  .fl-column .figlint-paper { font-size: 1rem; }
}
@media print { .fl-bar, .fl-keys, .fl-controls { display: none; } }
`;
