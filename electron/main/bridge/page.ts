// Serves the page, and walls it in: it can load its own files and nothing else.
import fs from 'node:fs/promises';
import path from 'node:path';
import { app, protocol, session } from 'electron';

// A scheme of its own, because a `file:` page may read other files.
const SCHEME = 'cfwrap';
const ORIGIN = `${SCHEME}://page/`;
export const PAGE_URL = `${ORIGIN}index.html`;

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Monaco positions its lines with inline styles.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** Must be called before the app is ready. */
export function confinePage(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  // No host resolves, which also stops what a content policy does not cover, such as DNS prefetching.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
}

export function servePage(): void {
  const { defaultSession } = session;
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) => respond({ cancel: !url.startsWith(ORIGIN) }));

  protocol.handle(SCHEME, async ({ url }) => {
    const name = path.posix.basename(new URL(url).pathname);
    const body = await fs.readFile(path.join(__dirname, 'page', name)).catch(() => undefined);
    if (!body) return new Response(null, { status: 404 });
    const type = CONTENT_TYPES[path.extname(name)] ?? 'application/octet-stream';
    return new Response(body, { headers: { 'Content-Type': type, 'Content-Security-Policy': CONTENT_POLICY } });
  });
}
