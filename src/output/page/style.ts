const dark = `--paper: #17191c; --ink: #e4e2dd; --faint: #a3a7ad; --line: #3a3e45; --wash: #22252a;
  --link: #86b8f0; --mark: #e8b64c; --mark-wash: #2e2816;`;

/** The page's typography. Drawings keep their white ground in the dark, since their colours were chosen for it. */
export const pageStyle = `
:root {
  color-scheme: light dark;
  --paper: #fff; --ink: #1d1f23; --faint: #5c626b; --line: #d5d8dd; --wash: #f5f6f8;
  --link: #1758a6; --mark: #8a5a00; --mark-wash: #fdf6e3;
  --serif: Charter, 'Bitstream Charter', 'Sitka Text', Cambria, Georgia, 'Liberation Serif', Tinos, serif;
  --sans: -apple-system, BlinkMacSystemFont, 'Segoe UI', Helvetica, Arial, 'Liberation Sans', Arimo, sans-serif;
}
@media screen and (prefers-color-scheme: dark) { :root { ${dark} } }
body { margin: 0; background: var(--paper); color: var(--ink); }
.figlint-paper {
  max-width: 43rem; margin: 0 auto; padding: 3.5rem 1.25rem 5rem;
  font: 1.125rem/1.6 var(--serif); overflow-wrap: break-word;
}
.figlint-paper {
  :is(h1, h2, h3, h4, h5, h6) { margin: 1.9em 0 0.5em; font: 650 1rem/1.25 var(--sans); break-after: avoid; }
  h1 { font-size: 1.45rem; }
  h2 { font-size: 1.2rem; }
  p { margin: 0 0 1em; orphans: 3; widows: 3; }
  a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: 0.15em; }
  a[href^='#'] { text-decoration: none; }
  :target { scroll-margin-top: 1.5rem; }
  sup, sub { line-height: 0; }
  hr { margin: 2em 0; border: 0; border-top: 1px solid var(--line); }
  blockquote { margin: 1em 0; padding-left: 1em; border-left: 3px solid var(--line); color: var(--faint); }
  code { font: 0.82em/1.5 ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace; }
  pre { padding: 0.7em 1em; overflow-x: auto; border-radius: 4px; background: var(--wash); line-height: 1.3; }
  img { max-width: 100%; height: auto; }
  math { font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'Noto Sans Math', math; }
  .figlint-display { display: block; margin: 0.8em 0; padding: 0.2em 0; overflow: auto hidden; }

  > header { margin-bottom: 2.5rem; }
  > header h1 { margin: 0 0 0.5em; font: 700 2.1rem/1.18 var(--serif); text-wrap: balance; }
  .figlint-subtitle { font-size: 1.25rem; color: var(--faint); }
  .figlint-byline { margin: 0.2em 0; font: 0.95rem/1.5 var(--sans); color: var(--faint); }
  .figlint-abstract { margin-top: 1.6rem; padding: 1em 0 0.2em; border-block: 1px solid var(--line); font-size: 1.03rem; }
  .figlint-abstract h2 { margin-top: 0; font-size: 0.95rem; }

  figure { margin: 2.2em 0; break-inside: avoid; }
  figure figure { margin: 1em 0; }
  figure > p:has(> img) { margin: 0; text-align: center; }
  figure img { box-sizing: border-box; padding: 0.4em; border-radius: 4px; background: #fff; }
  figcaption { margin: 0.7em 0; font: 0.9rem/1.5 var(--sans); }
  .figlint-number { color: var(--faint); font-weight: 650; }
  .figlint-scroll { overflow-x: auto; }
  table { margin: 1em auto; border-collapse: collapse; border-block: 2px solid var(--ink); font: 0.92rem/1.4 var(--sans); }
  figure table { margin-block: 0; }
  th, td { padding: 0.4em 0.9em; font-variant-numeric: tabular-nums; vertical-align: top; }
  :is(th, td) > * { margin-block: 0.15em; }
  :is(th, td) > :is(ul, ol) { padding-left: 1.1em; }
  th { border-bottom: 1px solid var(--ink); }
  th:not([align]) { text-align: start; }

  .figlint-stub, [class*='callout-'] { margin: 1.2em 0; padding: 0.7em 1em; border-left: 4px solid var(--link); background: var(--wash); }
  .figlint-stub { border-color: var(--mark); background: var(--mark-wash); }
  .figlint-placeholder { padding: 2.5em 2em; border: 1.5px dashed var(--mark); border-radius: 4px; text-align: center; font: 0.95rem/1.5 var(--sans); }
  :is(.figlint-stub, .figlint-placeholder) > p:first-child > strong:first-child { color: var(--mark); font-family: var(--sans); }
  .figlint-placeholder > p > strong:first-child { display: block; margin-bottom: 0.4em; }
  :is(.figlint-stub, .figlint-placeholder, [class*='callout-']) > :last-child { margin-bottom: 0; }
  .figlint-title p { margin-bottom: 0.3em; font: 0.98rem/1.4 var(--sans); }
  .figlint-absent { display: inline-block; padding: 0.3em 0.8em; border: 1px dashed var(--faint); color: var(--faint); font: 0.9rem/1.5 var(--sans); }
  .citation { color: var(--faint); font-size: 0.9em; }
  .figlint-references p { margin-bottom: 0.5em; padding-left: 1.5em; text-indent: -1.5em; font-size: 0.98rem; }
  .smallcaps { font-variant: small-caps; }
  .underline { text-decoration: underline; }
  .footnotes { margin-top: 3rem; border-top: 1px solid var(--line); font-size: 0.95rem; }
  .footnotes h2 { margin-top: 1em; font-size: 0.95rem; }
}
/* A journal's type is too small to read on a screen. */
@media screen { .figlint-image { zoom: 1.6; } }
@page { margin: 22mm; }
@media print {
  :root { color-scheme: light; font-size: 9.5pt; }
  .figlint-paper {
    max-width: none; padding: 0;
    a { color: inherit; }
    figure img { padding: 0; }
    pre { white-space: pre-wrap; }
  }
}
`;
