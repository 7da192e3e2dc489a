import path from 'node:path';
import type { Limits } from '../base/limits.js';
import type { Finding, Place, Problem } from '../base/problem.js';
import { placeAt, type Source } from '../base/source.js';
import { readYaml } from '../base/yaml.js';
import { blocksOf, type Block } from './blocks.js';
import { claimKeys, readClaimBody, type ClaimBody } from './claim-spec.js';
import { labelled, openerAt, type Opener } from './openers.js';
import type { Argument, Claim } from './types.js';

/** A claim's opening block, and the blocks up to the next claim or the next heading of its rank. */
interface Entry {
  opener: Opener;
  head: Block;
  blocks: Block[];
}

const claimKeyLine = new RegExp(String.raw`^[ \t]*(?:${claimKeys.join('|')}):`, 'm');
const checkLines = /^[ \t]*check:[^]{0,400}?\bestimate:/m;

const isYaml = (block: Block): boolean => block.kind === 'fence' && block.language === 'yaml';
const textOf = ({ text }: Source, { start, end }: Block['inner']): string => text.slice(start, end);
const oneLine = (text: string): string =>
  text
    .replace(/[\r\n]>/g, ' ')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();

function firstLineOf(source: Source, block: Block): Place {
  return placeAt(source, block.start, block.start + textOf(source, block).search(/[\r\n]|$/));
}

function divide(source: Source, blocks: Block[]): { entries: Entry[]; loose: Block[] } {
  const entries: Entry[] = [];
  const loose: Block[] = [];
  let open: Entry | undefined;
  for (const [index, block] of blocks.entries()) {
    let opener = openerAt(source.text, blocks, index);
    // Under a claim's heading, a bold lead is a part of its prose.
    if (opener?.dialect === 'bold' && open && open.opener.dialect !== 'bold') opener = undefined;
    const rank = open?.head.kind === 'heading' ? open.head.depth : 6;
    if (opener) entries.push((open = { opener, head: block, blocks: [] }));
    else {
      if (block.kind === 'heading' && block.depth <= rank) open = undefined;
      (open?.blocks ?? loose).push(block);
    }
  }
  return { entries, loose };
}

/** Evidence that stands outside its claim's one block would go untested, with nothing to show it. */
function* strayEvidence(source: Source, id: string, blocks: Block[]): Generator<Finding> {
  const own = blocks.find(isYaml);
  for (const block of blocks) {
    const place = firstLineOf(source, block);
    if (block.kind === 'fence' && !block.closed) {
      yield { place, message: 'This block is never closed. End it with a line of backticks.' };
    } else if (isYaml(block) && block !== own) {
      const message = `${id} has a second \`yaml\` block. Merge the two, or open a claim above this one with a heading such as \`## C2: statement\`.`;
      yield { place, message };
    } else if (!own && checkLines.test(textOf(source, block.inner))) {
      const message = `The check of ${id} is not in a \`yaml\` block, so it is not read. Put a line of three backticks and \`yaml\` above it, and one of three backticks below.`;
      yield { place, message };
    }
  }
}

function* unclaimedEvidence(source: Source, loose: Block[]): Generator<Finding> {
  let heading: Block | undefined;
  for (const block of loose) {
    if (block.kind === 'heading') heading = block;
    if (!isYaml(block) || !claimKeyLine.test(textOf(source, block.inner))) continue;
    const words = heading ? textOf(source, heading.inner) : '';
    const meant = /^(?:claim\s+)?(\p{L}*)\s?(\d[\p{L}\d]*)[\s.:)—–-]+(.+)/iu.exec(words);
    yield meant
      ? {
          place: firstLineOf(source, heading!),
          message: `This heading opens no claim, so the \`yaml\` block under it is not read. Write it as \`${meant[1] || 'C'}${meant[2]}: ${meant[3]}\`.`,
        }
      : {
          place: firstLineOf(source, block),
          message:
            'This `yaml` block belongs to no claim. Put a heading such as `## C1: statement` above it.',
        };
  }
}

function readBody(
  source: Source,
  { blocks }: Entry,
  place: Place,
  limits: Limits,
): ReturnType<typeof readClaimBody> {
  const yaml = blocks.find(isYaml);
  const empty: ClaimBody = { checks: [], broken: false, locate: () => place };
  if (!yaml) return { body: empty, findings: [] };
  return readClaimBody(readYaml(source, limits, yaml.inner.start, yaml.inner.end));
}

function readClaim(source: Source, entry: Entry, limits: Limits): { claim: Claim; findings: Finding[] } {
  const { opener, head, blocks } = entry;
  const { id, dialect } = opener;
  const place = firstLineOf(source, head);
  const { body, findings } = readBody(source, entry, place, limits);
  const statement = oneLine(textOf(source, opener));
  if (!statement) {
    findings.push({
      place,
      message: `${id} has no statement. After its id, say in a sentence what you claim.`,
    });
  }
  const lead = dialect === 'bold' ? source.text.slice(opener.end, head.end).replace(/^[^]*?\*\*/, '') : '';
  const prose = blocks.filter((block) => !isYaml(block)).map((block) => textOf(source, block));
  const notes = [lead, ...prose].join('\n\n').trim();
  const slugs = dialect === 'bold' ? (notes.match(/(?<=`)[a-z][a-z\d]*(?:-[a-z\d]+)+(?=`)/gi) ?? []) : [];
  const statementPlace = placeAt(source, opener.start, Math.max(opener.start, opener.end));
  const stray = [...strayEvidence(source, id, blocks)];
  if (stray.length > 0 && !blocks.some(isYaml)) body.broken = true;
  return {
    claim: { id, aliases: [...new Set(slugs)], statement, notes, place, statementPlace, ...body },
    findings: [...findings, ...stray],
  };
}

function thesisOf(source: Source, blocks: Block[]): Argument['thesis'] {
  for (const block of blocks) {
    const range = labelled(source.text, block, 'Thesis');
    const text = range && oneLine(textOf(source, range));
    if (text) return { text, place: placeAt(source, range.start, range.end) };
  }
  return undefined;
}

/** Reads one claims file, in figlint's dialect or in either of figure_generator's. */
export function readArgument(source: Source, limits: Limits): { section: Argument; problems: Problem[] } {
  const blocks = blocksOf(source.text);
  const { entries, loose } = divide(source, blocks);
  const read = entries.map((entry) => readClaim(source, entry, limits));
  const heading = loose.find(
    (block) => block.kind === 'heading' && block.start < (entries[0]?.head.start ?? Infinity),
  );
  const title = (heading && textOf(source, heading.inner)) || path.basename(source.path);
  const findings = [...read.flatMap((entry) => entry.findings), ...unclaimedEvidence(source, loose)];
  return {
    section: { source, title, thesis: thesisOf(source, blocks), claims: read.map(({ claim }) => claim) },
    problems: findings.map((finding) => ({ ...finding, rule: 'claim-syntax' })),
  };
}
