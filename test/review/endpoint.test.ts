import { describe, expect, it } from 'vitest';
import { endpointFrom } from '../../src/review/endpoint.js';

const local = 'http://127.0.0.1:9/v1';

describe('endpointFrom', () => {
  it('has no model and no address until it is given them', () => {
    expect(() => endpointFrom({}, { OPENAI_API_KEY: 'k' })).toThrow('--model NAME');
    expect(() => endpointFrom({ model: 'm' }, {})).toThrow('--model-url URL');
  });

  it('takes flags over the environment, and a pasted full address', () => {
    const env = { FIGLINT_MODEL: 'a', FIGLINT_MODEL_URL: 'http://127.0.0.1:8/v1', FIGLINT_MODEL_KEY: 'k' };
    expect(endpointFrom({ model: 'b', modelUrl: `${local}/chat/completions` }, env)).toEqual({
      ...{ model: 'b', url: local, key: 'k', seconds: 120 },
    });
  });

  it("gives OpenAI's key only to the address that it was set for", () => {
    expect(endpointFrom({ model: 'm', modelUrl: local }, { OPENAI_API_KEY: 'k' }).key).toBeUndefined();
    expect(endpointFrom({ model: 'm' }, { OPENAI_API_KEY: 'k', OPENAI_BASE_URL: local }).key).toBe('k');
  });

  it.each([`${local}?key=secret`, 'http://me:secret@127.0.0.1:9/', 'secret'])(
    'refuses %s, and does not repeat it',
    (url) => {
      expect(() => endpointFrom({ model: 'm', modelUrl: url }, {})).toThrow(
        /^The model's address(?!.*secret)/,
      );
    },
  );
});
