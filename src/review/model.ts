import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { FiglintError } from '../base/errors.js';
import { isFile, sha256, writeAtomic } from '../base/files.js';
import { outputFolderName } from '../render/store/folder.js';
import type { Endpoint } from './endpoint.js';
import { PassingFault, transport, type Turn } from './transport.js';

export interface Question<Answer> {
  instructions: string;
  text?: string;
  /** A PNG. */
  image?: Buffer;
  answer: z.ZodType<Answer>;
}

export interface Model {
  /** Asks in a conversation of its own, unless the answer to this very question is in the cache. */
  ask<Answer>(question: Question<Answer>): Promise<Answer>;
}

/** One question went unanswered. Others may still be asked. */
export class NoAnswer extends FiglintError {}

const tries = 4;
const longestWaitMs = 60_000;

function opening({ instructions, text, image, answer }: Question<unknown>): Turn[] {
  const schema = JSON.stringify(z.toJSONSchema(answer, { io: 'input' }));
  const url = `data:image/png;base64,${image?.toString('base64')}`;
  return [
    {
      role: 'system',
      content: `${instructions}\n\nReply with one JSON object and nothing else. It must satisfy this JSON Schema:\n${schema}`,
    },
    {
      role: 'user',
      content: image
        ? [...(text ? [{ type: 'text' as const, text }] : []), { type: 'image_url', image_url: { url } }]
        : (text ?? ''),
    },
  ];
}

/** The answer in a reply, which may stand in a code fence or after the model's reasoning. */
function readReply<Answer>(reply: string, answer: z.ZodType<Answer>): { data: Answer } | { fault: string } {
  const text = reply.split('</think>').at(-1)!;
  let value: unknown;
  try {
    value = JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  } catch {
    return { fault: 'it holds no JSON object' };
  }
  const { data, error } = answer.safeParse(value);
  if (!error) return { data };
  const faults = error.issues.map((issue) =>
    [issue.path.join('.'), issue.message].filter(Boolean).join(': '),
  );
  return { fault: faults.slice(0, 3).join('; ') };
}

/** Replies are kept under `root`, by the content of the question, so that an interrupted run resumes. */
export function openModel(endpoint: Endpoint, root: string): Model {
  const send = transport(endpoint);

  async function ask<Answer>(question: Question<Answer>): Promise<Answer> {
    const first = opening(question);
    const key = sha256(JSON.stringify([endpoint.url, endpoint.model, first]));
    const file = path.join(root, outputFolderName, 'cache', 'review', `${key}.json`);
    const kept = isFile(file) ? readReply(fs.readFileSync(file, 'utf8'), question.answer) : undefined;
    if (kept && 'data' in kept) return kept.data;

    let [turns, fault, waitMs] = [first, '', 0];
    for (let attempt = 0; attempt < tries; attempt++) {
      await sleep(Math.min(waitMs, longestWaitMs));
      try {
        const reply = await send(turns);
        const read = readReply(reply, question.answer);
        if ('data' in read) {
          writeAtomic(file, JSON.stringify(read.data));
          return read.data;
        }
        [fault, waitMs] = [`its reply was malformed (${read.fault})`, 0];
        turns = [
          ...first,
          { role: 'assistant', content: reply || '(nothing)' },
          { role: 'user', content: `That reply is not valid: ${read.fault}. Send only the JSON object.` },
        ];
      } catch (error) {
        if (!(error instanceof PassingFault)) throw error;
        [fault, waitMs] = [error.message, error.waitMs ?? 500 * 2 ** attempt];
      }
    }
    throw new NoAnswer(`The model gave no usable answer in ${tries} tries. On the last, ${fault}.`);
  }

  return { ask };
}
