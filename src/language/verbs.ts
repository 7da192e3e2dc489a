import { stemOf } from './terms.js';
import { wordSet } from './tokens.js';

const stems = (list: string): ReadonlySet<string> => new Set([...wordSet(list)].map(stemOf));

export const auxiliaries = wordSet(`
  is are was were has have had does do did can cannot could may might must will would should
  isn't aren't wasn't weren't doesn't don't didn't can't hasn't haven't
`);

/** Verbs that report results. The tagger learnt from the news, and takes many of them for nouns. */
export const resultVerbs = stems(`
  abolish accelerate accumulate achieve activate affect agree alter amplify attenuate beat bind block boost cause
  colocalize colocalise confer constrain converge correlate decline decrease degrade delay depend deplete destabilize
  determine differ diminish disrupt distinguish diverge dominate double downregulate drive drop elevate eliminate enable
  encode enhance exceed exhibit explain express facilitate fail fall favor favour follow grow halve impair improve increase
  induce inhibit interact lack lengthen localize localise lower maintain mediate modulate narrow outgrow outlive outnumber
  outperform outweigh overestimate peak persist plateaus phosphorylate potentiate precede predict prevent produce prolong promote
  protect raise recapitulate recover recruit reduce regulate remain repress require rescue restore retain reveal rise
  sensitize separate shorten show shrink slow stabilize stabilise stay stimulate strengthen suppress trigger
  underestimate upregulate vary weaken weigh widen worsen yield
  alleviate avoid bring capture cut dampen engulf escape hinder limit mimic occupy outpace override rely reshape
  develop prefer report restrict reverse shape stunt sustain
`);

/** Words that are nouns as often as verbs. These are verbs before any preposition but "of". */
const movements = stems(
  'increase decrease rise fall decline drop grow peak plateau plateaus saturate retreat collapse reverse spread',
);

/** These are verbs before one preposition. */
const phrasal = new Map(
  Object.entries({
    with: 'scale change correlate associate shift',
    as: 'scale act function',
    to: 'lead bind',
    in: 'result function',
    for: 'account hold',
    on: 'rest',
    at: 'work',
  }).map(([preposition, list]) => [preposition, stems(list)]),
);

const prepositions = wordSet(
  'with as by over after at in during across under from to above below near along toward towards',
);

export function takesPreposition(verb: string, preposition: string): boolean {
  const stem = stemOf(verb);
  return (movements.has(stem) && prepositions.has(preposition)) || !!phrasal.get(preposition)?.has(stem);
}

/** Past forms that are never passive participles, and so need no object to be a sentence's verb. */
export const plainPasts = wordSet(`
  rose fell grew shrank became took gave ran came went began drove ate flew swam sank arose underwent
  differed declined remained persisted occurred failed disappeared emerged stayed tended depended peaked agreed
  converged diverged responded appeared showed stagnated surged soared collapsed survived died vanished plateaued
  widened narrowed slowed accelerated lagged thrived prevailed coincided fluctuated worsened deteriorated migrated
`);

/** What a drawing does, and what is done to make one. */
export const displayVerbs = stems(`
  show shown display depict illustrate represent denote indicate mark plot present summarize summarise visualize
  visualise give given list report draw drawn correspond refer compare contain provide outline describe highlight
  color colour shade label
`);

export const methodVerbs = stems(`
  calculate compute measure estimate obtain derive generate simulate use take taken base adapt reproduce fit sort
  order arrange group scale normalize normalise standardize standardise average define set collect perform apply run
  assign ask include exclude omit remove add create make made construct sample record select choose chosen treat stain
  incubate analyze analyse test overlay overlaid superimpose jitter transform express divide split train evaluate
`);

const pictureNames = `
  figure fig plot panel graph chart diagram map image photo photograph picture schematic histogram boxplot scatterplot
  heatmap flowchart table screenshot visualization visualisation illustration overview
`;

export const pictures = stems(pictureNames);

/** A drawing and its parts. */
export const drawingNouns = stems(`
  ${pictureNames} line point dot bar curve circle square triangle box whisker band ribbon area region arrow axis axes
  red blue green black grey gray x-axis y-axis color colour shading symbol marker row column inset legend label asterisk number value data result
`);
