import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import type { Scenario } from '../core';
import { messageOf } from '../core/engine/scenario/errors';
import { own } from '../core/engine/scenario/records';
import { APP } from './builtApp';

const LOOPBACK = '127.0.0.1';
/** Not a port that other tools use, since drafts and the service worker belong to whatever is served on it. */
const USUAL_PORT = 4871;

/** A web page can point its own host name at this machine. Its requests then still carry that name. */
const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** What other sites may frame and load. It holds nothing of the folder. */
const EMBED = /^\/(embed\.html|assets\/embed\/[\w-]+\.js)$/;

/** Such a page's relative links need a slash after it. Only plain names pass, so a redirect cannot leave this host. */
function lacksSlash(path: string): boolean {
  return /^\/docs(\/[\w-]+)*$/.test(path) && existsSync(new URL(`.${path}/index.html`, APP));
}

async function pageWith(scenario: Scenario | undefined): Promise<string> {
  const page = await readFile(new URL('index.html', APP), 'utf8');
  if (!scenario) return page;
  const json = JSON.stringify(scenario).replaceAll('<', '\\u003c');
  return page.replace(
    '</body>',
    () => `<script type="application/json" id="served-folder">${json}</script></body>`,
  );
}

async function listen(server: Server, port: number): Promise<string> {
  await once(server.listen(port, LOOPBACK), 'listening');
  const address = server.address();
  return `http://localhost:${typeof address === 'object' ? address?.port : port}/`;
}

/** What the page can ask about its folder, by the path of the address. */
export type Answers = Readonly<Record<string, (query: URLSearchParams) => Promise<unknown>>>;

/** Only a module can be loaded under the page's policy, and no other site can read one. */
function moduleOf(answer: Promise<unknown>): Promise<string> {
  return answer.then(
    (value) => `export default JSON.parse(${JSON.stringify(JSON.stringify(value))});\n`,
    (error: unknown) => `throw new Error(${JSON.stringify(messageOf(error))});\nexport {};\n`,
  );
}

/** Serves the app, with the scenario in its page. Nothing else of the folder can be reached but the answers. Gives its address. */
export async function serve(
  scenario: Scenario | undefined,
  port: number | undefined,
  answers: Answers = {},
): Promise<string> {
  // Several tabs may ask, and the folder is read for one at a time.
  let last = Promise.resolve('');
  const page = await pageWith(scenario);
  const assets = sirv(fileURLToPath(APP), { etag: true });
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    const [path = '', query] = request.url?.split('?') ?? [];
    const answer = own(answers, path);
    response.setHeader('Cross-Origin-Resource-Policy', EMBED.test(path) ? 'cross-origin' : 'same-origin');
    if (path !== '/embed.html') response.setHeader('X-Frame-Options', 'DENY');
    if (!OWN_HOST.test(request.headers.host ?? ''))
      response.writeHead(403).end('This server answers only to localhost.\n');
    // Even how long an answer takes would tell another site about the folder.
    else if (answer && (request.headers['sec-fetch-site'] ?? 'same-origin') !== 'same-origin')
      response.writeHead(403).end('This is only for the playground’s own page.\n');
    else if (answer)
      void (last = last.then(() => moduleOf(answer(new URLSearchParams(query))))).then((text) =>
        response.writeHead(200, { 'Content-Type': 'text/javascript', 'Cache-Control': 'no-store' }).end(text),
      );
    else if (lacksSlash(path)) response.writeHead(301, { Location: `${path}/` }).end();
    else if (path !== '/') assets(request, response);
    else
      response
        .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' })
        .end(page);
  });
  try {
    return await listen(server, port ?? USUAL_PORT);
  } catch (error) {
    const isTaken = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    if (!isTaken) throw error;
    if (port !== undefined)
      throw new Error(`Port ${port} is in use. Pick another with --port.`, { cause: error });
    return listen(server, 0);
  }
}
