import { lookup } from 'mime-types';

// The everyday types, which spare loading the full table, and those where Tomcat disagrees with it.
const COMMON = new Map(
  Object.entries({
    html: 'text/html',
    htm: 'text/html',
    css: 'text/css',
    js: 'text/javascript',
    mjs: 'text/javascript',
    txt: 'text/plain',
    json: 'application/json',
    xml: 'application/xml',
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    svg: 'image/svg+xml',
    ico: 'image/x-icon',
    woff: 'font/woff',
    woff2: 'font/woff2',
    mp4: 'video/mp4',
    wav: 'audio/x-wav',
    exe: 'application/octet-stream',
    rar: 'application/x-rar-compressed',
    gz: 'application/x-gzip',
    sql: 'application/x-sql',
    less: null,
    map: null,
    md: null,
  }),
);

export function mimeTypeOf(extension: string): string | null {
  const common = COMMON.get(extension);
  return common === undefined ? lookup(extension) || null : common;
}
