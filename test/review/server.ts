import http from 'node:http';
import { onTestFinished } from 'vitest';

/** Which question a request asks, by the schema that it wants the answer in. */
function kindOf(instructions) {
  const kinds = { checklist: 'read', faithfulness: 'judge', gaps: 'pass', spec: 'propose' };
  return Object.entries(kinds).find(([key]) => instructions.includes(`"${key}":`))[1];
}

/**
 * An OpenAI-compatible server on loopback, for one test. `answer(request, response)` gives the model's reply, as an
 * object or as text, or gives nothing and answers by itself.
 */
export async function modelServer(answer) {
  const requests = [];
  const server = http.createServer(async (incoming, response) => {
    const raw = Buffer.concat(await incoming.toArray()).toString();
    const body = JSON.parse(raw);
    const { content } = body.messages[1];
    const parts = typeof content === 'string' ? [{ type: 'text', text: content }] : content;
    const picture = parts.find((part) => part.type === 'image_url')?.image_url.url;
    const request = {
      ...{ raw, body, path: incoming.url, headers: incoming.headers, index: requests.length },
      kind: kindOf(body.messages[0].content),
      text: parts.find((part) => part.type === 'text')?.text,
      image: picture && Buffer.from(picture.replace('data:image/png;base64,', ''), 'base64'),
    };
    requests.push(request);
    const reply = answer(request, response);
    if (reply === undefined) return;
    const message = { role: 'assistant', content: typeof reply === 'string' ? reply : JSON.stringify(reply) };
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ choices: [{ message }] }));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/v1`, requests };
}

export const reading = (clarity, takeaway = 'Fed plants grow taller.') => ({
  takeaway,
  confusions: clarity < 4 ? ['The groups blur together.'] : [],
  checklist: { axes: true, units: true, series: clarity >= 4, legible: true, uncertainty: true },
  clarity,
});

export const judgement = (matches) => ({
  ...{ matches, reason: 'So it reads.' },
  ...{ faithfulness: 5, readability: 4, conciseness: 3, aesthetics: 2 },
});
