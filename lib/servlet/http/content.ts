import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { IOException, UnsupportedEncodingException } from '../../jdk/io/exceptions';
import { BufferedReader, InputStreamReader } from '../../jdk/io/reader';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import type { Position } from '../../source/position';
import { callerPosition } from '../../reflect/frames';
import { warn } from '../../source/diagnostic';
import { ServletException } from '../api/exceptions';
import type { MultipartConfigElement } from '../api/part';
import type { WebApp } from '../container/web-app';
import { lateEncoding, undeclaredEncoding } from '../problems';
import { pastLimit } from '../refusal';
import { type Body, FORM } from './body';
import { addParameter, type Parameters, parseForm } from './form';
import { charsetNamed, parseContentType } from './headers';
import { SpoolInput } from './input';
import { UploadedPart } from './part';
import { Spool } from './spool';

const LATIN_1 = 'ISO-8859-1';

/** A request's body, decoded on first use as a form, as parts, as text or as bytes. Only the first use gets it. */
export class Content {
  /** As the app set it. */
  #encoding: string | null = null;
  #use?: 'form' | 'stream' | 'reader';
  #input?: SpoolInput;
  #reader?: BufferedReader;
  #parts?: UploadedPart[];
  #garbledAt?: { readonly at?: Position };
  readonly #app: WebApp;
  readonly #type: string | undefined;
  readonly #body: Body | undefined;

  constructor(app: WebApp, type: string | undefined, body: Body | undefined) {
    this.#app = app;
    this.#type = type;
    this.#body = body;
  }

  get encoding(): string | null {
    if (this.#encoding) return this.#encoding;
    const declared = this.#type && parseContentType(this.#type).charset;
    return declared ? (charsetNamed(declared) ?? declared) : this.#app.getRequestCharacterEncoding();
  }

  set encoding(encoding: string | null) {
    if (this.#use === 'reader') return;
    if (encoding !== null && !charsetNamed(encoding)) throw new UnsupportedEncodingException(encoding);
    this.#encoding = encoding && charsetNamed(encoding)!;
  }

  get #charset(): string {
    return charsetNamed(this.encoding || LATIN_1) ?? LATIN_1;
  }

  /** Adds the fields of a posted form, or of an upload when the servlet is set up for those. */
  addFields(parameters: Parameters, method: string, multipart: MultipartConfigElement | undefined): void {
    if (this.#input || !this.#body || !this.#type) return;
    const undeclared = !this.encoding;
    if (!(this.#body instanceof Spool)) {
      if (!multipart) return;
      try {
        for (const part of this.configuredParts(multipart)) {
          if (part.getSubmittedFileName() === null) addParameter(parameters, part.getName(), part.text(this.#charset));
        }
      } catch {
        // Whoever asks for the parts gets the exception.
      }
    } else if (method === 'POST' && parseContentType(this.#type).media === FORM) {
      this.#use = 'form';
      parseForm(this.#body.bytes().toString('latin1'), this.#charset, parameters);
    } else return;
    if (undeclared && [...parameters.values()].some((values) => values.some(isGarbled)))
      this.#garbledAt = { at: callerPosition() };
  }

  /** Said when the request is over, since only then is it known whether the encoding came late or never. */
  explainGarbling(): void {
    if (!this.#garbledAt) return;
    const { at } = this.#garbledAt;
    if (this.#encoding) {
      const message = `the form was read ${at ? 'here' : 'by an earlier filter'} as ISO-8859-1, before the encoding was set to ${this.#encoding}`;
      warn(
        lateEncoding(message, {
          at,
          help: 'set the encoding first: map CharacterEncodingFilter before every other filter',
        }),
      );
    } else {
      const help =
        'map a CharacterEncodingFilter with encoding UTF-8 to /*, or add <request-character-encoding>UTF-8</request-character-encoding> to web.xml';
      warn(undeclaredEncoding('a form was sent in UTF-8 and read as ISO-8859-1, which garbles its text', { at, help }));
    }
  }

  /** The parts, with their headers read in `charset`, or else in the request's encoding. */
  upload(charset?: string, location = ''): UploadedPart[] {
    const body = this.#body;
    if (!body || body instanceof Spool) throw new IOException('The request is not multipart, or names no boundary');
    if (body.malformed) throw new IOException('The multipart body is malformed or cut short');
    const headerCharset = charsetNamed(charset || this.encoding || 'UTF-8') ?? 'UTF-8';
    const folder = (): string => resolve(this.#app.temporaryFolder(), location);
    return body.parts.map((part) => new UploadedPart(part, headerCharset, folder)).filter((part) => part.getName());
  }

  configuredParts(config: MultipartConfigElement | undefined): UploadedPart[] {
    if (this.#parts) return this.#parts;
    if (!config)
      throw new IllegalStateException(
        'The servlet has no @MultipartConfig and no <multipart-config>, so it cannot read parts',
      );
    if (!/^multipart\//i.test(this.#type ?? ''))
      throw new ServletException(`The request is not multipart but ${this.#type ?? 'empty'}`);
    const parts = this.upload(undefined, config.getLocation());
    const [mostInFile, mostInAll] = [config.getMaxFileSize(), config.getMaxRequestSize()];
    const size = this.#spools().reduce((sum, spool) => sum + spool.size, 0);
    if (mostInAll >= 0 && size > mostInAll)
      throw new IllegalStateException(`The request's size (${size}) exceeds the configured maximum (${mostInAll})`);
    const large = parts.find((part) => mostInFile >= 0 && part.getSize() > mostInFile);
    if (large)
      throw new IllegalStateException(
        `The field ${large.getName()} exceeds its maximum permitted size of ${mostInFile} bytes.`,
      );
    this.#use ??= 'form';
    return (this.#parts = parts);
  }

  #spools(): Spool[] {
    if (!this.#body) return [];
    return this.#body instanceof Spool ? [this.#body] : this.#body.asBody();
  }

  #open(use: 'stream' | 'reader'): SpoolInput {
    if (this.#input && this.#use !== use) {
      throw new IllegalStateException(
        `${use === 'stream' ? 'getReader' : 'getInputStream'}() has already been called for this request`,
      );
    }
    this.#input ??= new SpoolInput(this.#use ? [] : this.#spools());
    this.#use = use;
    return this.#input;
  }

  stream(): SpoolInput {
    return this.#open('stream');
  }

  reader(): BufferedReader {
    return (this.#reader ??= new BufferedReader(new InputStreamReader(this.#open('reader'), this.encoding || LATIN_1)));
  }

  /** What is left of the stream, in memory. */
  bytes(): Buffer {
    const { limits } = this.#app;
    const input = this.stream();
    if (input.remaining > limits.bodySize) throw pastLimit(413, limits, 'bodySize', 'the size of the body');
    return input.rest();
  }

  discard(): void {
    this.#body?.discard();
  }
}

/** Whether text that was read as ISO-8859-1 is really UTF-8. */
const isGarbled = (text: string): boolean => /[\xc2-\xf4][\x80-\xbf]/.test(text) && isUtf8(Buffer.from(text, 'latin1'));
