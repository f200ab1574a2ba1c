import { createReadStream, type Stats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CONTENT_SECURITY_POLICY } from './content-security-policy';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.xml': 'application/xml',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

const SECURITY_HEADERS = new Map([
  ['Content-Security-Policy', `${CONTENT_SECURITY_POLICY}; frame-ancestors 'self'`],
  ['X-Content-Type-Options', 'nosniff'],
]);

/** The build names everything in this folder by its content, so it can be kept for good. */
const HASHED_FOLDER = '/assets/';

interface Found {
  path: string;
  stats: Stats;
}

/** The real path is checked, so that neither dots nor a link lead out of the folder. */
async function findFile(folder: string, urlPath: string): Promise<Found | undefined> {
  try {
    const root = await realpath(folder);
    const path = await realpath(join(root, decodeURIComponent(urlPath), urlPath.endsWith('/') ? 'index.html' : ''));
    const stats = await stat(path);
    return path.startsWith(root + sep) && stats.isFile() ? { path, stats } : undefined;
  } catch {
    return undefined;
  }
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': MEDIA_TYPES['.txt'] }).end(`${reason}\n`);
}

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  for (const [name, value] of SECURITY_HEADERS) response.setHeader(name, value);
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Method not allowed');
  }
  const [urlPath] = (request.url ?? '/').split('?');
  const file = await findFile(folder, urlPath);
  if (!file) return refuse(response, 404, 'Not found');

  // npm gives every packed file one modification time; the change time tells two installs apart.
  const version = `"${file.stats.size}-${Math.round(file.stats.ctimeMs)}"`;
  response.setHeader('ETag', version);
  response.setHeader('Cache-Control', urlPath.startsWith(HASHED_FOLDER) ? 'max-age=31536000, immutable' : 'no-cache');
  if (request.headers['if-none-match'] === version) return void response.writeHead(304).end();

  response.writeHead(200, {
    'Content-Type': MEDIA_TYPES[extname(file.path)] ?? 'application/octet-stream',
    'Content-Length': file.stats.size,
  });
  if (request.method === 'HEAD') response.end();
  else await pipeline(createReadStream(file.path), response);
}

/** Serves the files in `folder` and nothing else. */
export function createAppServer(folder: string): Server {
  return createServer((request, response) => {
    respond(folder, request, response).catch(() => response.destroy());
  });
}
