/** The Argument view: a trunk from each thesis, and on each branch a claim, its evidence and its figures. */
export const mapStyle = `
.fl-wide { max-width: 70rem; margin: auto; padding: 2.5rem 1.25rem 1rem; }
.fl-tree { --gap: 1.6rem; --wire: color-mix(in srgb, var(--faint) 55%, transparent); margin: 0 0 0 1.2rem; padding: 0; list-style: none; }
.fl-branch { position: relative; padding: 0.9rem 0 0 var(--gap); }
.fl-branch::before { content: ''; position: absolute; inset: 0 auto 0 0; border-left: 1.5px solid var(--wire); }
.fl-branch:last-child::before { height: 2.4rem; }
.fl-row { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 9.5rem; gap: var(--gap); }
.fl-node {
  position: relative; box-sizing: border-box; padding: 0.7rem 0.9rem; border: 1px solid var(--line); border-radius: 8px;
  background: var(--card); overflow-wrap: anywhere;
  p { margin: 0; }
}
.fl-node::before { content: ''; position: absolute; top: 1.4rem; right: 100%; width: calc(var(--gap) + 1px); border-top: 1.5px solid var(--wire); }
.fl-pending .fl-node { border-style: dashed; }
.fl-claim { display: grid; align-content: start; gap: 0.35rem; box-shadow: inset 4px 0 var(--tone); padding-left: 1.1rem; color: inherit; font: inherit; text-align: start; cursor: pointer; }
.fl-claim:hover, .fl-claim[aria-expanded='true'] { border-color: var(--tone); }
.fl-claim .fl-about > b { color: var(--ink); font-size: 0.9rem; }
.fl-statement { font: 1.08rem/1.35 var(--serif); }
.fl-more { color: var(--link); }
.fl-more::after { content: ''; display: inline-block; margin: 0 0.3em 0.2em 0.45em; padding: 0.17em; border: solid; border-width: 0 1.5px 1.5px 0; rotate: 45deg; }
[aria-expanded='true'] .fl-more::after { margin-bottom: 0; rotate: 225deg; }
.fl-evidence { display: grid; align-content: center; gap: 0.9rem; font-variant-numeric: tabular-nums; }
.fl-check b + span { display: inline-block; margin-left: 0.2em; color: var(--faint); font-size: 0.86rem; }
.fl-none { color: var(--faint); font-size: 0.82rem; }
.fl-interval {
  display: block; margin-top: 0.35rem; overflow: visible;
  rect { fill: var(--zone); }
  .fl-axis { stroke: var(--line); }
  .fl-bound { stroke: var(--faint); }
  .fl-span { stroke: var(--tone); stroke-width: 3; }
  circle { fill: var(--tone); stroke: var(--card); stroke-width: 1.5; }
  text { fill: var(--faint); font-size: 0.74rem; text-anchor: middle; }
}
main .fl-about.fl-about.fl-expected { flex-wrap: nowrap; align-items: baseline; }
.fl-expected::before { content: ''; flex: none; width: 0.9em; height: 0.9em; background: var(--zone); }
.fl-exhibits { display: grid; align-content: center; gap: 0.6rem; padding: 0.5rem; text-align: center; }
.fl-thumb { display: grid; gap: 0.2rem; font-size: 0.8rem; }
.fl-thumb :is(img, i) { width: 100%; height: 5.4rem; border-radius: 4px; }
.fl-thumb img { background: #fff; object-fit: contain; }
.fl-thumb i { display: grid; place-content: center; background: var(--wash); color: var(--faint); font-style: normal; }

.fl-chain {
  display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 1rem 1.5rem; margin-top: 0.6rem; padding: 1.1rem 1.2rem;
  border: 1px solid var(--tone); border-radius: 8px; background: var(--card);
  > .fl-findings { width: 18rem; }
  dl { margin: 0; }
  dl > div { display: grid; grid-template-columns: 6.2rem minmax(0, 1fr); }
  dd { position: relative; max-width: 42rem; margin: 0; padding: 0 0 0.9rem 1.2rem; border-left: 1.5px solid var(--wire); }
  dl > :last-child dd { padding-bottom: 0; border-color: transparent; }
  dd::before { content: ''; position: absolute; top: 0.3rem; left: -5.5px; width: 6px; height: 6px; border: 2px solid var(--faint); border-radius: 50%; background: var(--faint); }
  dd > p { margin: 0; font-size: 0.92rem; }
  dd > .fl-about + p { margin-top: 0.6rem; }
  .fl-broken dd { color: var(--doubt); }
  .fl-broken dd::before { border-color: var(--doubt); background: var(--card); }
}
@media (max-width: 62rem) {
  .fl-chain { grid-template-columns: minmax(0, 1fr); }
  .fl-chain > .fl-findings { width: auto; }
}
@media (max-width: 46rem) {
  .fl-wide { padding: 1.6rem 0.9rem 1rem; }
  .fl-tree { --gap: 0.8rem; margin-left: 0.6rem; }
  .fl-branch { padding-top: 1.3rem; }
  .fl-branch:last-child::before { height: 2.8rem; }
  .fl-row { grid-template-columns: minmax(0, 1fr) 6.4rem; gap: 0.5rem; }
  .fl-claim { grid-column: 1 / -1; }
  .fl-evidence::before { top: -0.55rem; right: auto; left: 1.2rem; width: 0; height: 0.5rem; border-left: 1.5px solid var(--wire); border-top: 0; }
  .fl-exhibits::before { width: 0.55rem; }
  .fl-thumb :is(img, i) { height: 4rem; }
  .fl-chain { padding: 0.9rem; }
  .fl-chain dl > div { display: block; }
  .fl-chain dd { padding-left: 0; border: 0; }
  .fl-chain dd::before { content: none; }
}
`;
