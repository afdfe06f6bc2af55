import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import sirv from 'sirv';

export interface StaticServer {
  /** The site's address, base path and closing slash included. */
  url: string;
  close(): Promise<void>;
}

interface ServeOptions {
  base?: string;
  /** For every response, or by the request's URL. */
  headers?: Record<string, string> | ((url: string) => Record<string, string>);
  /** Scripts that are no part of the folder, by their URL's path. */
  scripts?: Map<string, string>;
}

/** Serves a built site on loopback, as a plain static host would. */
export async function serveFolder(
  folder: string,
  { base = '/', headers = {}, scripts }: ServeOptions = {},
): Promise<StaticServer> {
  const serveFile = sirv(folder, { dev: true });
  const notFoundPage = path.join(folder, '404.html');

  const server = createServer((request, response) => {
    const answerNotFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' });
      response.end(existsSync(notFoundPage) ? readFileSync(notFoundPage) : 'Not found');
    };
    response.setHeaders(
      new Headers(typeof headers === 'function' ? headers(request.url!) : headers),
    );
    const script = scripts?.get(request.url!);
    if (script !== undefined)
      return void response
        .writeHead(200, { 'Content-Type': 'text/javascript; charset=utf-8' })
        .end(script);
    if (!request.url?.startsWith(base)) return answerNotFound();
    request.url = request.url.slice(base.length - 1);
    serveFile(request, response, answerNotFound);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
