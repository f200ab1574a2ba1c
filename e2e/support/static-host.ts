import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { CHECKOUT } from './command-line';

const SUB_PATH = '/tools/tcdo/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
};
/** The strictest that docs/install.md offers. */
const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; style-src 'self' 'unsafe-inline'; " +
  "img-src 'self' data: blob:; connect-src 'self' data: blob:";

/** Someone else's web server, with the build under a sub-path. The browser's own cache gets nothing. */
export async function startStaticHost() {
  const edits = new Map<string, (text: string) => string>();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = pathname.startsWith(SUB_PATH) ? pathname.slice(SUB_PATH.length) || 'index.html' : 'not-found';
    readFile(join(CHECKOUT, 'dist/app', file)).then(
      (bytes) => {
        const type = TYPES[extname(file)] ?? 'application/octet-stream';
        response.writeHead(200, {
          'Content-Type': type,
          'Content-Security-Policy': POLICY,
          'Cache-Control': 'no-store',
        });
        response.end(edits.get(file)?.(bytes.toString()) ?? bytes);
      },
      () => response.writeHead(404).end(),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    /** Puts up a new build, whose page has this description. */
    release(description: string) {
      edits.set('index.html', (text) => text.replace(/(name="description" content=")[^"]*/, `$1${description}`));
      edits.set('sw.js', (text) => text.replace(/(url:"index\.html",revision:")/, `$1${description}`));
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
