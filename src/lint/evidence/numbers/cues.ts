import type { CheckSpec } from '../../../claims/check-spec.js';

/* The words around a number that say what kind of number it is. */

/** A sentence, cut at a number and its unit. */
export interface Setting {
  before: string;
  after: string;
}

const hedges =
  /(?:\b(?:about|around|roughly|nearly|almost|approximately|some|only|still|just|fully|an?|on average,?)\s+|[~≈]\s?|\(\s?)+$/i;

const boundBefore =
  /(?:\b(?:above|below|over|under|than|least|most|exceed\w*|within|beyond|between|from|to|and|or|at|diluted|magnified|versus|vs\.?|per|each|every|(?:threshold|cut-?off|limit|target|margin|tolerance|criterion|level|precision|accuracy|resolution|range|SD|SE|SEM|deviation|IQR|nearest)s?(?: of| is| was|:|,| =)?)|[<>≤≥±–—]|\d\s?-+|\+\/-)\s*(?:the\s+)?$/i;
const boundAfter =
  /^\s*(?:[–-]+\s?\d|(?:to|and|or) [-−]?\d|or (?:more|less|higher|lower|greater|above|below)\b|(?:threshold|cut-?off|limit|target|margin|level|CI|CrI|HDI|confidence|credible|prediction|interval|dilution|magnification|objective|coverage|cross-validation|percentile|quantile|power|significance)s?\b|of (?:the |its |all )?(?:variance|variation)\b)/i;

const citation = /\bet al\b|\[@(?!fig-|tbl-)|\p{Lu}\p{L}+,? \(?(?:19|20)\d\d[a-z]?\)/u;
const notOurs =
  /\b(?:previous(?:ly)?|earlier|prior|literature|published|elsewhere|reported|predict(?:s|ed|ion)?|expect(?:s|ed|ation)?|hypothesi[sz]\w*|assum\w+|powered|would|could|might|if|unless|suppose|pilot|exclu\w+|without|omit\w*|adjust\w*|except|missing|not|no|never)\b/i;
const extremes =
  /\b(?:(?!forest|harvest|interest|suggest|\p{L}*test|\p{L}*west)\p{L}{3,}est|lightest|fastest|lowest|(?<=the )most|maximum|minimum|rang(?:e[sd]?|ing)|outliers?|individual|one|some|percentile|quartile)\b/iu;

const comparedAfter =
  /^\)?\s*(?:\([^()]*\)\s*)?(?:(?!per\b|over\b|under\b|after\b|other\b)\p{L}{2,}er\b|more\b|less\b|as \p{L}+(?: \p{L}+)? as\b|(?:that|those) of\b|above\b|below\b|increase|decrease|reduction|rise\b|drop\b|fall\b|gain\b|loss\b|decline|difference|gap\b|improvement|change\b|apart\b|(?:\p{L}+ )?(?:advantage|benefit|boost|deficit|excess|penalty|premium|saving|speed-?up|gain|increase|reduction)\b)/iu;
const comparedBefore =
  /\b(?:by|add(?:s|ed)|save[sd]|worth|(?:is|was|are|were) (?:up|down)|(?:difference|gap|advantage|increase|decrease|reduction|rise|drop|gain|loss|decline|improvement|change|effect|ratio|factor)s?\b[^,;:]{0,80}?(?:\b(?:of|is|was|are|were|averag(?:es|ed)|reache[sd])|=)|(?:difference|gap|effect),)\s*$/i;

/** Verbs whose "to" or "at" leads to a result, and not to a bound. */
const amounts = /\b(?:(?:amount(?:s|ed)?|comes?|came) to|(?:stands?|stood|estimated) at)\s*$/i;

const names: Partial<Record<CheckSpec['estimate'], RegExp>> = {
  mean: /\b(?:mean|averag\w+)\b/i,
  median: /\bmedian\b/i,
  sum: /\b(?:total|sum)\w*/i,
  sd: /\b(?:standard deviation|SD)\b/,
  min: /\b(?:minimum|lowest|smallest)\b/i,
  max: /\b(?:maximum|highest|largest|peak)\b/i,
  rmse: /\b(?:RMSE|root[- ]mean)/i,
  mape: /\b(?:MAPE|percentage error)/i,
};

/** How an estimate that has no unit is named just before its number. */
const namedBefore: Partial<Record<CheckSpec['estimate'], RegExp>> = {
  correlation:
    /(?:(?<![\p{L}\d])r\s?(?:\(\d+\)\s?)?=|\bcorrelation(?: coefficient)?(?: (?:between|with) [^,;:\d]{1,60})? (?:of|is|was))\s*$/u,
  ratio: /\b(?:ratio(?: of [^,;:\d]{1,60})? (?:of|is|was)|factor of)\s*$/i,
  slope: /\bslope (?:of|is|was|=)\s*$/i,
  difference: /\b(?:difference (?:of|is|was)|differ(?:s|ed)? by)\s*$/i,
  mean: /\b(?:mean|average) (?:of|is|was)\s*$/i,
  median: /\bmedian (?:of|is|was)\s*$/i,
  rmse: /\bRMSE (?:of|is|was|=)\s*$/,
};

export function isComparison(estimate: CheckSpec['estimate']): boolean {
  return estimate === 'difference' || estimate === 'ratio' || estimate === 'percent-change';
}

/** Whether a sentence reports what was found here, and not another's result, a prediction or a variant. */
export function reportsOwnResult(sentence: string, statement: string): boolean {
  if (citation.test(sentence)) return false;
  const cue = notOurs.exec(sentence)?.[0];
  return cue === undefined || statement.toLowerCase().includes(cue.toLowerCase());
}

/** Whether a number stands where the result of this kind of estimate would. */
export function readsAsResult(
  estimate: CheckSpec['estimate'],
  setting: Setting,
  unit: string | undefined,
): boolean {
  const { after } = setting;
  const before = setting.before.slice(-200).replace(hedges, '').replace(amounts, 'was ');
  const ownName = names[estimate]?.test(before + after) ?? false;
  if ((boundBefore.test(before) && !(ownName && estimate === 'sd')) || boundAfter.test(after)) return false;
  if (extremes.test(before) && !(ownName && (estimate === 'min' || estimate === 'max'))) return false;
  if (!unit) return namedBefore[estimate]?.test(before) ?? false;
  if (estimate === 'slope') return true;
  // "30 times" may count repeats, but "2.4-fold" and "2.4×" always compare.
  if (estimate === 'ratio' && /fold|[×x]/.test(unit)) return true;
  const isAside = /er than [^(),;]{1,60}\($/.test(setting.before.slice(-80)) && /^[;,)]/.test(after);
  // In "heavier than Adélie penguins (3,700 g)", the number is a group's own.
  const compares =
    comparedAfter.test(after) || comparedBefore.test(before) || (isAside && estimate === 'percent-change');
  if (isComparison(estimate)) return compares;
  if (compares || estimate === 'quantile' || estimate === 'count') return false;
  // What follows in brackets or after a comma, such as an SD, has a number of its own.
  const near = before + after.split(/[(,;]/)[0]!;
  const otherName = Object.values(names).some((name) => name !== names[estimate] && name.test(near));
  if (estimate === 'proportion' || estimate === 'reported' || estimate === 'mean') return !otherName;
  return ownName && (!otherName || estimate === 'rmse' || estimate === 'mape');
}
