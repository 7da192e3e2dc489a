const simulated = ['grey', 'deuteranopia', 'protanopia', 'tritanopia'].map(
  (name) => `[data-vision='${name}'] .fl-sheet { filter: url(#fl-${name}); }`,
);

/** The Gallery. A sheet keeps its printed size in any window, and scrolls where it does not fit. */
export const galleryStyle = `
.fl-controls { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; padding: 0.6rem 0; background: var(--paper); }
@media (min-width: 56rem) { .fl-controls { position: sticky; top: 2.9rem; z-index: 4; } }
:root:not([data-drawing='live']) main .fl-about.fl-hint { display: none; }
.fl-choice {
  display: flex; flex-wrap: wrap; padding: 2px; border-radius: 8px; background: var(--wash); font-size: 0.82rem;
  label { position: relative; cursor: pointer; }
  input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: inherit; }
  span { display: block; padding: 0.32rem 0.7rem; border-radius: 6px; color: var(--faint); }
  :checked + span { background: var(--ink); color: var(--paper); }
  :focus-visible + span { outline: 2px solid var(--link); outline-offset: 1px; }
}
.fl-card { display: flex; flex-wrap: wrap; gap: 1rem 2rem; padding: 1.6rem 0; border-bottom: 1px solid var(--line); outline: none; }
.fl-card:last-child { border: 0; }
.fl-mount { min-width: min(100%, calc(89mm + 1.5rem)); max-width: 100%; }
.fl-scroll { overflow-x: auto; border: 1px solid var(--line); border-radius: 6px; }
.fl-scroll:has(.fl-sheet) { padding: 0.7rem; background: #fff; }
[data-zoom='2'] { --zoom: 2; }
.fl-sheet {
  position: relative; width: calc(var(--width) * var(--zoom, 1)); height: calc(var(--height) * var(--zoom, 1)); margin: auto; background: #fff;
  > img { display: block; width: 100%; }
}
.fl-ordinary { display: grid; gap: 0.5rem; width: calc(89mm * var(--zoom, 1)); height: auto; }
.fl-live { position: absolute; top: 0; left: 0; width: var(--width); height: var(--height); transform: scale(var(--zoom, 1)); transform-origin: 0 0; }
.fl-stand-in { display: grid; place-content: center; gap: 0.3rem; box-sizing: border-box; max-width: calc(89mm + 1.4rem); min-height: 9rem; margin: 0; padding: 1.2rem; background: var(--wash); color: var(--faint); font-size: 0.85rem; text-align: center; }
.fl-stand-in b { color: var(--mark); }
.fl-facts { display: flex; justify-content: space-between; align-items: center; gap: 1rem; margin: 0.5rem 0 0; color: var(--faint); font-size: 0.8rem; }
.fl-downloads { display: flex; gap: 0.35rem; }
.fl-downloads a { padding: 0.15rem 0.6rem; border: 1px solid var(--line); border-radius: 6px; font-weight: 600; text-decoration: none; }
.fl-downloads a:hover { border-color: var(--link); }
.fl-legend { display: grid; flex: 1 1 19rem; align-content: start; gap: 0.6rem; min-width: 0; }
.fl-legend h2 code { color: var(--ink); font-size: 0.88rem; font-weight: 600; }
.fl-caption { max-width: 44rem; margin: 0; font-size: 0.92rem; line-height: 1.5; }
.figlint-number { color: var(--faint); font-weight: 650; }
@media (max-width: 27rem) {
  .fl-scroll:has(.fl-sheet) { padding: 0.3rem; }
  .fl-choice span { padding-inline: 0.4rem; font-size: 0.74rem; }
}
${simulated.join('\n')}
`;
