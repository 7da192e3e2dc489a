import type { Note } from '../plan.js';
import type { Context } from './context.js';
import { isUnfilled, type Reading } from './reading.js';
import { isAnti, isGivenUp, statementOf, withoutStruck } from './statement.js';

/** A row, an item or a heading that may be a claim. */
export interface Entry {
  typed: string;
  /** The cell of a column of ids. */
  idCell?: string;
  line: number;
  context?: Context;
  notes: Note[];
}

const statusLabel =
  /^(?:.* )?(?:status|verdict|decision|outcome|type|kind|role|priority|tier)\b|状态|类型|判定/i;
const linkLabel = /block|experiment|\bexps?\b|实验/i;

const gistOf = (statement: string): string => statement.replace(/[^\p{L}\d<>=≤≥≠]/gu, '').toLowerCase();

function statusesOf({ notes }: Entry): string[] {
  return notes.filter(([label]) => statusLabel.test(label)).map(([, text]) => text);
}

/** Why the plan does not make this claim, if it does not. */
function reasonAgainst(entry: Entry): string | undefined {
  const { typed, idCell = '', context } = entry;
  const { live, struck } = withoutStruck(typed);
  if (struck || withoutStruck(idCell).struck) return 'It is struck out';
  if (isUnfilled(statementOf(live).text)) return "It is a template's placeholder";
  if (context === 'disowned') return 'The plan does not make this claim';
  const marks = [
    statementOf(live).rank,
    statementOf(idCell).rank,
    /[([]([^()[\]]*)[)\]]\W*$/.exec(live)?.[1],
  ];
  const status = [...statusesOf(entry), ...marks].find((text) => text && isGivenUp(text));
  return status && `The plan marks it "${status.replaceAll('*', '')}"`;
}

function idOf(cell = ''): string | undefined {
  const text = cell.replace(/[*`#]/g, '').trim();
  if (/^\d+[a-z]?\.?$/.test(text)) return `C${text.replace('.', '')}`;
  return statementOf(text).id ?? /^[A-Za-z][\w.-]{0,19}\d[a-z]?$/.exec(text)?.[0];
}

function addClaim(entry: Entry, { plan }: Reading): void {
  const { idCell, line } = entry;
  const { live } = withoutStruck(entry.typed);
  if (live !== entry.typed.replace(/\s+/g, ' ').trim()) {
    plan.omissions.push({ line, text: `The struck-out words of: ${entry.typed}` });
  }
  const listed = idOf(idCell);
  const read = statementOf(live);
  // Beside a column of ids, "C1 holds on new data" speaks of another claim.
  const { id: given = listed, rank, text } = listed && read.id && read.id !== listed ? { text: live } : read;
  const standing = rank ?? (idCell && !/^\W*[\w.-]*\d\w?\W*$/.test(idCell) ? idCell : undefined);
  const notes: Note[] = [...(standing ? [['Rank', standing] as Note] : []), ...entry.notes];
  const links = notes.flatMap(([label, cell]) => (linkLabel.test(label) ? cell : [])).join(', ');

  const statement = text.replace(/^\*\*([^*]+)\*\*$/, '$1');
  const gist = gistOf(statement);
  const earlier = plan.claims.findLast(
    (claim) => (claim.id === given && (!statement || claim.open)) || (gist && claim.gist === gist),
  );
  if (earlier) {
    earlier.notes.push(...notes.filter((note) => !earlier.notes.some((old) => old.join() === note.join())));
    earlier.links += `, ${links}`;
    if (earlier.open && statement) Object.assign(earlier, { statement, gist, open: false });
  } else if (given || statement || entry.notes.length > 0) {
    plan.claims.push({
      id: given ?? '',
      named: Boolean(given),
      statement,
      open: !statement,
      notes,
      links,
      gist,
      line,
      beside: entry.notes.find(([label]) => !statusLabel.test(label)),
    });
  } else plan.omissions.push({ line, text: `It states nothing: ${entry.typed}` });
}

/** Files an entry as a claim, as an anti-claim, or among the omissions with its reason. */
export function addEntry(entry: Entry, reading: Reading): void {
  const { typed, idCell = '', line, context, notes } = entry;
  const { plan } = reading;
  const words = `${/\p{L}/u.test(idCell) ? idCell : ''} ${typed}`.trim();
  const reason = reasonAgainst(entry);
  const id = idOf(idCell) ?? statementOf(typed).id ?? '';
  // Beside C1 and C2, plans number their anti-claims A1 and A2.
  const lettered = /^A\d/.test(id) && plan.claims.some((claim) => claim.named && claim.id.startsWith('C'));
  const anti = context === 'anti' || lettered || [typed, idCell, ...statusesOf(entry)].some(isAnti);
  if (anti && (!reason || reason === 'It is struck out')) {
    plan.antiClaims.push([words, ...notes.map(([label, text]) => `*${label}:* ${text}`)].join(' — '));
  } else if (reason) plan.omissions.push({ line, text: `${reason}: ${words}` });
  else addClaim(entry, reading);
}
