import { changes, comparatives, rankings } from './directions.js';
import { stemOf } from './terms.js';
import { tokensOf } from './tokens.js';

const outcome = new RegExp(
  String.raw`\b(?:(?:show|indicat|suggest|reveal|demonstrat|confirm|illustrat|see|observ|not|f[io]u?nd|conclud|impl|appear|seem|evident|clear|mean)\w*,? (?:\w+ly )?that` +
    String.raw`|(?:high|low|larg|small|great|strong|weak|long|short|fast|slow|heavi|light)est|best|worst|most|least|majority|well|good|poor\w*` +
    String.raw`|significant\w*|similar\w*|differ|differ(?:s|ed)|agree\w*|consistent\w*|match\w*|close(?:ly)?|stable|constant|clear(?:ly)?|dominat\w+|peak\w*` +
    String.raw`|correlate[sd]|tend\w*|remain\w*|converges?|fail\w*|var(?:y|ies|ied)|no|not|only|few|none|as expected|however|whereas|but|although` +
    String.raw`|correctly|without|indicative|exhibit\w*|highlights|therefore|thus|suggest\w*|reveal\w*|confirm\w*|demonstrat\w+|ranged?s? from)\b|\d ?(?:%|percent)|\{\{< ?claim|\x60\{?r\}? `,
  'i',
);

/** Whether a text may tell how something came out. It errs towards yes. */
export function hintsAtOutcome(text: string): boolean {
  const directs = (lower: string): boolean =>
    comparatives.has(lower) || changes.has(stemOf(lower)) || rankings.has(stemOf(lower));
  return outcome.test(text) || tokensOf(text).some(({ lower }) => directs(lower));
}

/** Names of intervals and of measures of spread. */
export const uncertainty =
  /\b(?:[Cc]onfidence|[Cc]redib\w+|[Pp]rediction|[Pp]redictive|[Cc]ompatibility|[Uu]ncertainty|[Pp]osterior|[Bb]ootstrap\w*) (?:\w+ )?(?:interval|band|limit|bound|region|envelope|ellipse)|\b[Ss]tandard[ -](?:error|deviation)|(?<![A-Za-z])(?:CIs?|CrIs?|PIs?|S\.?[DE]\.?M?s?|s\.?[de]\.?m?|IQRs?|HP?DI?s?|MAD|std)\b|\b[Ii]nter-?quartile|\b(?:[Pp]ercentile|[Qq]uantile|[Qq]uartile)|\d ?\\?%\$? (?:\w+ )?interval/;
