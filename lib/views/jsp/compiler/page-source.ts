import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { executableFile } from '../../../servlet/access';
import { matchesPattern } from '../../../servlet/container/mapper';
import type { WebApp } from '../../../servlet/container/web-app';
import { canonicalCharset } from '../../../source/charsets';
import { warn } from '../../../source/diagnostic';
import { SourceFile, unicodeMark } from '../../../source/source-file';
import { badDirective, garbledPage } from '../problems';

/** What `web.xml` says of a page, by element name. The most specific pattern comes first. */
export function configFor(app: WebApp, path: string, setting: string): string[] {
  const closeness = (pattern: string): number =>
    pattern.startsWith('*.') ? 0 : pattern.endsWith('/*') ? pattern.length : Infinity;
  const groups = app.pageGroups
    .map(({ patterns, settings }) => ({
      settings,
      fit: Math.max(-1, ...patterns.filter((pattern) => matchesPattern(pattern, path)).map(closeness)),
    }))
    .filter(({ fit }) => fit >= 0);
  if (!setting.startsWith('include-')) groups.sort((a, b) => (a.fit === b.fit ? 0 : a.fit < b.fit ? 1 : -1));
  return groups.flatMap(({ settings }) => settings[setting]);
}

export interface PageSource {
  readonly source: SourceFile;
  /** When somebody has named one. */
  readonly encoding?: string;
  readonly modified: number;
}

/** Reads a page, an included file or a tag file. Each names its own encoding, and is ISO-8859-1 otherwise. */
export function readPage(app: WebApp, path: string): PageSource | undefined {
  const found = executableFile(app, path);
  if (!found) return undefined;
  const bytes = readFileSync(found.file);
  const raw = new SourceFile(found.file, bytes.toString('latin1'));
  const directives = [
    ...raw.text.matchAll(/<%--[^]*?(?:--%>|$)|(?:<%@\s*|<jsp:directive\.)(?:page|tag)\b([^]*?)(?:[%/]>|$)/g),
  ].filter((match) => match[1]);
  const named = (pattern: RegExp): string | undefined =>
    directives.map((match) => pattern.exec(match[1])?.[1]).find(Boolean);
  const encoding =
    unicodeMark(bytes) ??
    named(/pageEncoding\s*=\s*["']\s*([^"'\s]*)/) ??
    configFor(app, path, 'page-encoding')[0] ??
    named(/contentType\s*=\s*["'][^"']*charset\s*=\s*([^"';\s]*)/);
  const charset = canonicalCharset(encoding ?? 'ISO-8859-1');
  if (!charset)
    throw badDirective(`there is no charset "${encoding}"`, {
      at: raw.at(raw.text.indexOf(encoding!), encoding!.length),
      help: 'did you mean "UTF-8"?',
    });
  const foreign = raw.text
    .replace(/<%--[^]*?(--%>|$)|<!--[^]*?(-->|$)/g, (comment) => ' '.repeat(comment.length))
    .search(/[\x80-\xff]/);
  if (charset === 'ISO-8859-1' && foreign >= 0 && isUtf8(bytes)) {
    const help = 'begin it with <%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" %>';
    warn(
      garbledPage('this file is saved as UTF-8 but read as ISO-8859-1, which garbles its text', {
        at: raw.at(foreign),
        help,
      }),
    );
  }
  return { source: SourceFile.decode(found.file, bytes, charset), encoding, modified: found.stats.mtimeMs };
}
