import OpenAI, { APIError } from 'openai';
import { FiglintError, messageOf } from '../base/errors.js';
import type { Endpoint } from './endpoint.js';

export type Turn = OpenAI.ChatCompletionMessageParam;

/** A request that failed in a way that another try may mend. */
export class PassingFault extends Error {
  constructor(
    message: string,
    /** How long the server asked us to wait. */
    readonly waitMs?: number,
  ) {
    super(message);
  }
}

/** Sends one conversation and gives the text of the reply. No key is in what it returns or throws. */
export type Send = (turns: Turn[]) => Promise<string>;

function requestedWait(headers: Headers | undefined): number | undefined {
  const text = headers?.get('retry-after');
  if (!text) return undefined;
  const wait = /^[\d.]+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function rootCause(error: unknown): string {
  return error instanceof Error && error.cause ? rootCause(error.cause) : messageOf(error);
}

export function transport({ model, url, key, seconds }: Endpoint): Send {
  const client = new OpenAI({
    baseURL: url,
    // The client wants some key, and a local server wants none.
    apiKey: key ?? 'none',
    defaultHeaders: key ? {} : { Authorization: null },
    organization: null,
    project: null,
    // Its own retries would wait for as long as a server says, and its log would show the requests.
    maxRetries: 0,
    logLevel: 'off',
    timeout: Math.ceil(seconds * 1000) + 1000,
    fetchOptions: { redirect: 'manual' },
  });
  const withoutKey = (text: string): string =>
    key && key.length >= 8 ? text.replaceAll(key, '[key]') : text;

  function faultOf(error: unknown): Error {
    const cause = withoutKey(rootCause(error)).slice(0, 300).replace(/\.$/, '');
    const status: number | undefined = error instanceof APIError ? error.status : undefined;
    if (status === undefined) return new PassingFault(`the connection failed (${cause})`);
    if (status === 408 || status === 429 || status >= 500) {
      return new PassingFault(`the server answered ${cause}`, requestedWait((error as APIError).headers));
    }
    // A refusal of a key tends to quote part of it.
    if (status === 401)
      return new FiglintError(`${url} refused the key (401). Set FIGLINT_MODEL_KEY to a valid one.`);
    if (status < 400) return new FiglintError(`${url} points elsewhere (${status}). Give the final address.`);
    return new FiglintError(`${url} refused the request for \`${model}\`: ${cause}.`);
  }

  return async (messages) => {
    // The client's own time-out ends when the headers arrive; this one covers the body too.
    const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
    try {
      const reply: Partial<OpenAI.ChatCompletion> | undefined = await client.chat.completions.create(
        { model, messages },
        { signal },
      );
      const text = reply?.choices?.[0]?.message?.content;
      return typeof text === 'string' ? withoutKey(text) : '';
    } catch (error) {
      throw signal.aborted ? new PassingFault(`no reply came within ${seconds} s`) : faultOf(error);
    }
  };
}
