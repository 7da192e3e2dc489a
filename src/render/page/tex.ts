import type { Font } from '../../style/types.js';
import { all, create, round } from './dom.js';
import { texSpan } from './protocol.js';

/*
 * Plotly lays out each formula as a blank of the formula's width, so anchors, margins and legends come out right.
 * The outlines from MathJax are then put on the blank, and the words around them stay text.
 */

declare const MathJax: {
  tex2svg(source: string, options: { display: boolean }): HTMLElement;
};

/** Read by MathJax as it loads. No package here fetches anything, makes links or keeps definitions. */
export const mathJaxSettings = {
  tex: {
    packages: ['base', 'ams', 'boldsymbol', 'gensymb', 'mhchem', 'textcomp', 'textmacros', 'upgreek'],
    formatError(_: unknown, error: { message: string }): never {
      throw new Error(error.message);
    },
  },
  svg: { fontCache: 'none' },
  options: { enableMenu: false, enableAssistiveMml: false },
  startup: { typeset: false },
};

/** `growth` brings TeX's small letters towards the height of the font's. Widths of spaces are in ems. */
const metrics = {
  sans: { growth: 1.12, space: 0.2778, hair: 0.0835 },
  serif: { growth: 1.02, space: 0.25, hair: 0.0835 },
};

export class Formulas {
  private readonly typeset = new Map<string, SVGSVGElement>();

  constructor(readonly font: Font) {}

  private outlines(source: string): SVGSVGElement {
    try {
      const svg =
        this.typeset.get(source) ?? MathJax.tex2svg(source, { display: false }).querySelector('svg')!;
      this.typeset.set(source, svg);
      return svg;
    } catch (error) {
      throw new Error(`The TeX \`${source}\` in a label cannot be typeset: ${(error as Error).message}.`, {
        cause: error,
      });
    }
  }

  get any(): boolean {
    return this.typeset.size > 0;
  }

  /** A formula's number, and its width in ems. */
  measure(source: string): { index: number; ems: number } {
    const ems = (this.outlines(source).viewBox.baseVal.width / 1000) * metrics[this.font].growth;
    return { index: [...this.typeset.keys()].indexOf(source), ems };
  }

  /** Spaces as wide as the formula of that number. */
  spacesFor(index: number): string {
    const source = [...this.typeset.keys()][index];
    const { space, hair } = metrics[this.font];
    const ems = source === undefined ? 0 : this.measure(source).ems;
    return '\u00a0'.repeat(Math.floor(ems / space)) + '\u200a'.repeat(Math.ceil((ems % space) / hair));
  }

  /** `text` in Plotly's markup, with a blank for each formula. */
  readonly blank = (text: string): string =>
    text.replace(texSpan, (_, source: string) => {
      const { index } = this.measure(source);
      return `<span style="--formula:${index}">${this.spacesFor(index)}</span>`;
    });

  /** Puts each formula on its blank, and gives the formulas of each `text` element. */
  fill(figure: SVGGElement): Map<Element, SVGGElement[]> {
    const placed = new Map<Element, SVGGElement[]>();
    const formulas = [...this.typeset];
    for (const blank of all<SVGTSpanElement>(figure, 'tspan[style*="--formula"]')) {
      const [source, svg] = formulas[Number(blank.style.getPropertyValue('--formula'))] ?? [];
      if (!svg || blank.getNumberOfChars() === 0) continue;
      const text = blank.closest('text')!;
      const { fontSize, fill, fillOpacity } = getComputedStyle(blank);
      const scale = (parseFloat(fontSize) * metrics[this.font].growth) / 1000;
      const { x, y } = blank.getStartPositionOfChar(0);
      const slack = blank.getComputedTextLength() - svg.viewBox.baseVal.width * scale;
      const place = `translate(${round(x + slack / 2)},${round(y)}) scale(${scale.toPrecision(5)})`;
      const formula = create('g', {
        transform: `${text.getAttribute('transform') ?? ''} ${place}`.trim(),
        color: fill,
        opacity: fillOpacity,
        'aria-label': source!,
      });
      formula.append(...svg.cloneNode(true).childNodes);
      text.after(formula);
      blank.style.removeProperty('--formula');
      blank.dataset.tex = source;
      placed.set(text, [...(placed.get(text) ?? []), formula]);
    }
    return placed;
  }
}
