import { FiglintError } from '../base/errors.js';

/** Which model to ask, and where. It comes from flags and the environment, never from a document. */
export interface Endpoint {
  model: string;
  url: string;
  key?: string;
  /** How long one request may take. */
  seconds: number;
}

export interface EndpointFlags {
  model?: string;
  modelUrl?: string;
  timeout?: string;
}

const openAi = 'https://api.openai.com/v1';

function checkedUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // The address is not repeated here, as a mistyped one may hold a key.
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new FiglintError("The model's address must start with http:// or https://.");
  }
  if (url.username || url.password || url.search) {
    throw new FiglintError(
      "The model's address may hold no password or query. Put the key in FIGLINT_MODEL_KEY.",
    );
  }
  return url.href.replace(/\/(chat\/completions\/?)?$/, '');
}

export function endpointFrom(flags: EndpointFlags, env: NodeJS.ProcessEnv): Endpoint {
  const model = flags.model || env.FIGLINT_MODEL;
  if (!model) throw new FiglintError('Name the model to ask, with `--model NAME` or FIGLINT_MODEL.');

  const openAiUrl = env.OPENAI_BASE_URL || openAi;
  const given = flags.modelUrl || env.FIGLINT_MODEL_URL || env.OPENAI_BASE_URL;
  if (!given && !env.OPENAI_API_KEY) {
    throw new FiglintError(
      'Say where the model is, with `--model-url URL` or FIGLINT_MODEL_URL. For OpenAI itself, set OPENAI_API_KEY.',
    );
  }
  const url = checkedUrl(given || openAi);
  // OpenAI's key goes only to the address that it was set for.
  const key = env.FIGLINT_MODEL_KEY || (url === checkedUrl(openAiUrl) ? env.OPENAI_API_KEY : undefined);

  const seconds = Number(flags.timeout ?? 120);
  if (!(seconds > 0 && seconds <= 86_400)) {
    throw new FiglintError('`--timeout` needs a number of seconds, as in `--timeout 300`.');
  }
  return { model, url, key: key?.trim() || undefined, seconds };
}
