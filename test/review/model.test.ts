import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { openModel } from '../../src/review/model.js';
import { folderWith } from '../support/folder.js';
import { modelServer } from './server.js';

const key = 'sk-test-0123456789';
const question = { instructions: 'Count.', text: 'Go.', answer: z.object({ gaps: z.number() }) };

async function setUp(answer, endpoint = {}) {
  const { url, requests } = await modelServer(answer);
  const root = folderWith();
  const cache = path.join(root, '_figlint', 'cache', 'review');
  const cached = () => fs.readdirSync(cache).map((name) => path.join(cache, name));
  return { requests, cached, model: openModel({ model: 'm', url, key, seconds: 60, ...endpoint }, root) };
}

const refuse = (response, status, message, headers = {}) =>
  void response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify({ error: { message } }));

describe('a model', () => {
  it('is asked at chat/completions, with the key where there is one', async () => {
    const keyed = await setUp(() => ({ gaps: 1 }));
    expect(await keyed.model.ask(question)).toEqual({ gaps: 1 });
    expect(keyed.requests[0]).toMatchObject({
      ...{ path: '/v1/chat/completions', body: { model: 'm' }, headers: { authorization: `Bearer ${key}` } },
    });
    const bare = await setUp(() => ({ gaps: 1 }), { key: undefined });
    await bare.model.ask(question);
    expect(bare.requests[0].headers.authorization).toBeUndefined();
  });

  it('may fence its answer, or reason first', async () => {
    const { model } = await setUp(() => '<think>{maybe}</think>Here:\n```json\n{"gaps": 2}\n```');
    expect(await model.ask(question)).toEqual({ gaps: 2 });
  });

  it('is asked each question once, and again if the cache is damaged', async () => {
    const { model, requests, cached } = await setUp(({ index }) => ({ gaps: index }));
    expect([await model.ask(question), await model.ask(question)]).toEqual([{ gaps: 0 }, { gaps: 0 }]);
    fs.writeFileSync(cached()[0], '{"ga');
    expect(await model.ask(question)).toEqual({ gaps: 1 });
    expect(await model.ask({ ...question, text: 'Other.' })).toEqual({ gaps: 2 });
    expect(requests).toHaveLength(3);
  });

  it('is asked again after a 429, a dropped connection and a malformed reply', async () => {
    const { model, requests } = await setUp(({ index }, response) => {
      if (index === 0) return refuse(response, 429, 'Slow down', { 'retry-after': '0' });
      if (index === 1) return void response.destroy();
      return index === 2 ? { gaps: 'many' } : { gaps: 3 };
    });
    expect(await model.ask(question)).toEqual({ gaps: 3 });
    expect(requests[3].body.messages.at(-1).content).toMatch(/not valid: gaps/);
  });

  it.each([
    [
      'a 429',
      (response) => refuse(response, 429, `Slow, ${key}`, { 'retry-after': '0' }),
      /429 Slow, \[key\]/,
    ],
    ['prose', () => 'It looks nice.', /malformed \(it holds no JSON object\)/],
    ['a web page', (response) => void response.end('<html>'), /malformed/],
    ['half a reply', (response) => void response.writeHead(200).write('{"cho'), /no reply came within 1 s/],
  ])('is given up on after four tries that each get %s', async (title, answer, message) => {
    const seconds = title === 'half a reply' ? 1 : 60;
    const { model, requests } = await setUp((request, response) => answer(response), { seconds });
    await expect(model.ask(question)).rejects.toThrow(message);
    expect(requests).toHaveLength(4);
  });

  it.each([
    [401, /^(?!.*sk-).*refused the key/],
    [404, /refused the request for `m`: 404 No such thing as \[key\]/],
    [307, /points elsewhere/],
  ])('is not asked again after a %i', async (status, message) => {
    const { model, requests } = await setUp((request, response) =>
      refuse(response, status, `No such thing as ${key}`, { location: '/elsewhere' }),
    );
    await expect(model.ask(question)).rejects.toThrow(message);
    expect(requests).toHaveLength(1);
  });

  it('cannot put the key into the cache', async () => {
    const { model, cached } = await setUp(() => ({ gaps: `Your key is ${key}` }));
    await model.ask({ ...question, answer: z.object({ gaps: z.string() }) });
    expect(fs.readFileSync(cached()[0], 'utf8')).toBe('{"gaps":"Your key is [key]"}');
  });
});
