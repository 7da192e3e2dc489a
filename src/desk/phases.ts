import { relativePath } from '../base/files.js';
import type { Place } from '../base/problem.js';
import { needsEvidence } from '../claims/types.js';
import type { Outcome } from '../engine/run.js';
import type { Message } from '../lint/rule.js';
import { nodeOf } from '../paper/figure-parts.js';
import type { ClaimFigure, PaperClaim } from '../paper/types.js';
import { builtFiles } from './built.js';

export const phases = ['thesis', 'claim', 'evidence', 'spec', 'stub', 'figure', 'passes'] as const;
export type Phase = (typeof phases)[number];

/** A phase is done, does not apply, waits for an earlier one, or has a step to take. */
export type State = 'done' | 'not needed' | 'waiting' | { step: string };

export interface Standing {
  claim: PaperClaim;
  states: Record<Phase, State>;
}

interface Context {
  messages: Message[];
  at(place: Place): string;
  isCurrent(figure: ClaimFigure): boolean;
}

function covers({ file, start = 0, end = start }: Place, { place }: Message): boolean {
  return place.file === file && place.start !== undefined && place.start >= start && place.start <= end;
}

/** The errors and warnings on a claim's own lines of the map, or on its figures and paragraphs. */
function messagesOn(claim: PaperClaim, messages: Message[]): Message[] {
  const { file, line } = claim.claim.place;
  const later = claim.section.claims.filter(({ place }) => place.file === file && place.line > line);
  const end = Math.min(...later.map(({ place }) => place.line));
  const places = [
    ...claim.paragraphs.map(({ place }) => place),
    ...claim.figures.map((figure) => figure.document.placeOf(nodeOf(figure))),
  ];
  return messages.filter(
    (message) =>
      message.severity !== 'info' &&
      ((message.place.file === file && message.place.line >= line && message.place.line < end) ||
        places.some((place) => covers(place, message))),
  );
}

function statesOf(claim: PaperClaim, { messages, at, isCurrent }: Context): Record<Phase, State> {
  const { id, verdict, checks, figures, section } = claim;
  const { table, figure: spec, place } = claim.claim;
  const own = messagesOn(claim, messages);
  const finding = (matches: (message: Message) => boolean): State | undefined => {
    const found = own.find(matches);
    return found && { step: `${at(found.place)}: ${found.message}` };
  };
  const directives = figures.filter((figure) => figure.kind === 'directive');
  const mayBeBare = !needsEvidence(claim.claim);
  const figureless = figures.length === 0 && (spec === 'none' || table !== undefined || (mayBeBare && !spec));
  const isPass = ({ group }: Message): boolean => group === 'paragraphs' || group === 'captions';

  function evidence(): State {
    if (
      checks.length === 0 &&
      (table || figures.some((figure) => figure.kind === 'ordinary' || figure.chart))
    )
      return 'done';
    if (checks.length === 0 && mayBeBare) return 'not needed';
    if (claim.claim.broken && checks.length === 0) return 'waiting';
    if (checks.length === 0)
      return { step: `${at(place)}: Give ${id} a table under \`data\`, and a \`check\`.` };
    if (verdict === 'supported') return 'done';
    const open = checks.find((check) => check.verdict === verdict) ?? checks[0]!;
    const step =
      verdict === 'untested'
        ? `Say what ${id} expects, as in \`expect: above 0\`, so that it can be tested.`
        : `${id} is ${verdict}. \`figlint why ${id}\` shows its evidence.`;
    return { step: `${at(open.place ?? place)}: ${step}` };
  }

  function design(): State {
    if (figureless) return 'not needed';
    if (figures.length === 0)
      return {
        step: `Put \`:::figure<claim=${id}>\` and \`:::\` in the manuscript, or give it \`figure: none\`.`,
      };
    const undrawn = directives.find(({ chart }) => !chart);
    if (!undrawn) return 'done';
    return verdict === 'pending' || claim.claim.broken || checks.length === 0
      ? 'waiting'
      : { step: `${at(undrawn.place)}: \`${undrawn.id}\` cannot be drawn. \`figlint\` says why.` };
  }

  function stub(): State {
    if (claim.paragraphs.length > 0 || claim.stubbed) return 'done';
    if (directives.some(({ stubs }) => stubs.length > 0))
      return {
        step: `Write a paragraph that argues ${id}, or have one drafted with \`figlint stubs --write\`.`,
      };
    return {
      step: `Write a paragraph that argues ${id}, inside \`::: {claim=${id}}\` or with \`{{< claim ${id} >}}\`.`,
    };
  }

  function drawing(): State {
    if (figureless) return 'not needed';
    if (figures.length === 0 || directives.some(({ chart }) => !chart)) return 'waiting';
    return directives.every(isCurrent) ? 'done' : { step: 'Draw its figure with `figlint build`.' };
  }

  function passes(): State {
    if (claim.paragraphs.length > 0) return finding(isPass) ?? 'done';
    return claim.stubbed
      ? { step: `Rewrite the stub of ${id} in your own words, and remove its fences.` }
      : 'waiting';
  }

  return {
    thesis: section.thesis
      ? 'done'
      : {
          step: `${at({ ...place, file: section.source.path, line: 1 })}: State the thesis, after \`**Thesis:**\`.`,
        },
    claim: finding(({ rule }) => rule === 'claim-syntax' || rule === 'duplicate-claim') ?? 'done',
    evidence: finding(({ group }) => group === 'evidence') ?? evidence(),
    spec: finding(({ group }) => group === 'structure') ?? design(),
    stub: stub(),
    figure: drawing(),
    passes: passes(),
  };
}

/** Each claim's place in the seven phases. */
export function standingsOf({ paper, messages }: Outcome, cwd: string, env: NodeJS.ProcessEnv): Standing[] {
  const built = builtFiles(paper, env);
  const context: Context = {
    messages,
    at: ({ file, line }) => `${relativePath(cwd, file)}:${line}`,
    isCurrent: (figure) => built(figure).current,
  };
  return paper.claims.map((claim) => ({ claim, states: statesOf(claim, context) }));
}
