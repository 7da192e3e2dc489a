import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http, { type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { codeOf, FiglintError, messageOf } from '../../base/errors.js';
import { sha256 } from '../../base/files.js';
import { browserScript, dependencyFile } from '../../base/package.js';
import { drawableFigures } from '../../paper/figure-parts.js';
import { fontFile } from '../../render/fonts.js';
import { formats } from '../../style/types.js';
import { Desk, type DeskOptions, type DeskState } from './desk.js';
import { filePolicy, pagePolicy, refusalOf } from './guard.js';
import { isView, type Update } from './protocol.js';
import { Scene } from './views/scene.js';
import { shell, shippedFaces } from './views/shell.js';
import { statusOf, viewOf } from './views/views.js';

export interface PreviewOptions extends DeskOptions {
  /** 0 takes any free port. By default a paper has a port of its own, so that an open page outlives a restart. */
  port?: number;
  onState?(state: DeskState): void;
}

export interface Preview {
  url: string;
  /** Resolves once the first page is made and the browser is warm. */
  ready: Promise<void>;
  close(): Promise<void>;
}

interface Reply {
  type: string;
  content: string | Buffer;
  headers?: Record<string, string>;
}

const json = (value: unknown): Reply => ({ type: 'application/json', content: JSON.stringify(value) });

async function listen(server: http.Server, port: number, insist: boolean): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (!insist && port !== 0) return listen(server, 0, true);
    const cause = codeOf(error) === 'EADDRINUSE' ? 'another program has it' : messageOf(error);
    throw new FiglintError(
      `Cannot listen on port ${port}: ${cause}. Leave out \`--port\` to take a free one.`,
    );
  }
}

function send(response: ServerResponse, status: number, { type, content, headers }: Reply): void {
  response.writeHead(status, {
    'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'Content-Security-Policy': filePolicy,
    'Cross-Origin-Resource-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
    ...headers,
  });
  response.end(content);
}

/** Serves one paper on loopback. No address names a file: all that is served comes from the paper as it was read. */
export async function startPreview(target: string, options: PreviewOptions = {}): Promise<Preview> {
  const listeners = new Set<ServerResponse>();
  let scene: Scene | undefined;
  let update: Update | undefined;
  const announce = (response: ServerResponse): unknown =>
    update && response.write(`data: ${JSON.stringify(update)}\n\n`);

  function onState(state: DeskState): void {
    const isNew = state.outcome && state.outcome !== scene?.outcome;
    if (isNew) scene = new Scene(state.outcome!, randomUUID(), scene);
    update = { revision: scene?.revision, ...statusOf(state, options.cwd ?? '') };
    listeners.forEach(announce);
    options.onState?.(state);
  }

  async function replyTo([route, first = '', second = '', third]: string[]): Promise<Reply | undefined> {
    if (route === '') {
      return { type: 'text/html', content: shell(), headers: { 'Content-Security-Policy': pagePolicy } };
    }
    if (route === 'preview.js') return { type: 'text/javascript', content: browserScript('preview') };
    if (route === 'plotly.js') {
      return { type: 'text/javascript', content: fs.readFileSync(dependencyFile('plotly.js-dist')) };
    }
    const face = route === 'font' && shippedFaces.get(first);
    if (face) return { type: 'font/ttf', content: fs.readFileSync(fontFile(face)) };
    if (!scene) return undefined;
    if (route === 'view' && isView(first)) return json(await viewOf(scene, first));
    if (route === 'picture') {
      const picture = scene.picture(first);
      return picture && { ...picture, headers: { 'Cache-Control': 'private, max-age=86400, immutable' } };
    }
    const figure = drawableFigures(scene.outcome.paper)[Number(first)];
    if (figure?.id !== second) return undefined;
    if (route === 'chart') return json(await figure.chart!.draw());
    const format = formats.find((each) => each === third);
    const file = route === 'download' && format && (await desk.export(second, Number(first), format));
    if (!file) return undefined;
    return {
      type: { svg: 'image/svg+xml', pdf: 'application/pdf', png: 'image/png', tiff: 'image/tiff' }[format],
      content: file.content,
      headers: { 'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(file.name)}` },
    };
  }

  const server = http.createServer(async (request, response) => {
    const say = (status: number, content: string): void =>
      send(response, status, { type: 'text/plain', content });
    const refusal = refusalOf(request);
    if (refusal) return say(...refusal);
    if (request.url === '/events') {
      response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
      response.on('close', () => listeners.delete(response)).write('retry: 1000\n\n');
      listeners.add(response);
      return announce(response);
    }
    try {
      const reply = await replyTo(request.url!.split('?')[0]!.split('/').slice(1).map(decodeURIComponent));
      return reply ? send(response, 200, reply) : say(404, 'The paper has no such thing.');
    } catch (error) {
      return say(error instanceof URIError ? 400 : 500, messageOf(error));
    }
  });

  const ownPort = 20000 + (parseInt(sha256(path.resolve(options.cwd ?? '', target)).slice(0, 6), 16) % 10000);
  await listen(server, options.port ?? ownPort, options.port !== undefined);
  const desk = new Desk(target, options, onState);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    ready: desk.open(),
    async close() {
      server.close();
      server.closeAllConnections();
      await desk.close();
    },
  };
}
