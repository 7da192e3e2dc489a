import type { IncomingMessage } from 'node:http';

/** The page loads nothing but its own script and pictures, and no other page may frame it. */
export const pagePolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "style-src 'unsafe-inline'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** An author's SVG may hold a script, which must not run even if the picture is opened in a tab of its own. */
export const filePolicy =
  "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; sandbox";

/**
 * Why a request is refused, if it is. A foreign Host is a name that someone has pointed at this machine, and a foreign
 * Origin is another site's script. The port is free to differ, as it does through an SSH tunnel.
 */
export function refusalOf({
  method,
  url,
  headers,
}: IncomingMessage): [status: number, reason: string] | undefined {
  const { host = '', origin, 'sec-fetch-site': site = 'none', 'sec-fetch-mode': mode } = headers;
  if (!/^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(host)) {
    return [403, 'The preview answers only as localhost or 127.0.0.1.'];
  }
  const isLinkToPage = mode === 'navigate' && url === '/';
  const isForeign =
    origin === undefined
      ? !['none', 'same-origin'].includes(site) && !isLinkToPage
      : origin !== `http://${host}`;
  if (isForeign) return [403, 'The preview answers only its own page.'];
  return method === 'GET' || method === 'HEAD' ? undefined : [405, 'The preview can only be read.'];
}
