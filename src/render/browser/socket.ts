import { once } from 'node:events';
import type { ConnectionTransport } from 'puppeteer-core';
import { WebSocket } from 'ws';

/** A link to a running browser. Puppeteer's own cannot be cut while a host keeps silent, and the process then hangs. */
export function socketTransport(address: string): {
  transport: ConnectionTransport;
  opened: Promise<unknown>;
} {
  const socket = new WebSocket(address, {
    perMessageDeflate: false,
    followRedirects: true,
    maxPayload: 2 ** 29,
  });
  const transport: ConnectionTransport = {
    send: (message) => socket.send(message),
    close: () => socket.terminate(),
  };
  // Puppeteer expects each message in a turn of its own. An error is always followed by `close`.
  socket.on('message', (message) => setImmediate(() => transport.onmessage?.(String(message))));
  socket.on('close', () => setImmediate(() => transport.onclose?.())).on('error', () => undefined);
  return { transport, opened: once(socket, 'open') };
}
