import type { Construct, State } from 'micromark-util-types';
import { pageOf } from './page.js';

/** No paragraph that a person writes comes near this many of one sign. */
const mostSigns = 1000;
const longestRow = 16;
const neverClosed = { '<!--': '-->', '<?': '?>', '<![CDATA[': ']]>', '<!': '>' };

/**
 * For each `*`, `_`, `~`, `]` or `<`, micromark may search the whole paragraph for a partner, which takes quadratic
 * time. This takes the sign as plain text where that search must fail, or the paragraph has had its share of them.
 * Its token is not `data`, which micromark would join to its neighbours with one splice each.
 */
export const surplusSign: Construct = {
  tokenize(effects, ok, nok) {
    const page = pageOf(this);
    const at = this.now();
    const run = page.runAt(at);
    const sign = page.text[at.offset]!;
    const seen = (run.signs ??= new Map()).get(sign) ?? 0;
    run.signs.set(sign, seen + 1);
    const [, closer] =
      Object.entries(neverClosed).find(([opener]) => page.text.startsWith(opener, at.offset)) ?? [];
    const isHopeless = closer !== undefined && (page.after(closer, at.offset) ?? Infinity) > run.end;
    const isFlood = '*_~'.includes(sign) && page.text.startsWith(sign.repeat(longestRow), at.offset);
    if (seen < mostSigns && !isHopeless && !isFlood) return nok;

    const take: State = (code) => {
      effects.enter('quartoSign');
      return more(code);
    };
    const more: State = (code) => {
      effects.consume(code);
      return (next) => {
        if (next === code && '*_~'.includes(sign)) return more(next);
        effects.exit('quartoSign');
        return ok(next);
      };
    };
    return take;
  },
};
