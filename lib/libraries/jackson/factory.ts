import { JavaFile } from '../../jdk/io/file';
import { FileOutputStream } from '../../jdk/io/file-streams';
import type { Reader } from '../../jdk/io/reader';
import type { InputStream, OutputStream } from '../../jdk/io/streams';
import { OutputStreamWriter, Writer } from '../../jdk/io/writer';
import { Enum } from '../../jdk/lang/enum';
import { parseJson } from '../json/parser';
import { type Source, textFrom } from '../json/streams';
import { readersOf, writersOf } from './codec';
import { JsonParser } from './deserializers';
import { jacksonException } from './exceptions';
import { ObjectMapper } from './object-mapper';
import { JsonGenerator } from './serializers';

/** @java com.fasterxml.jackson.core.JsonEncoding */
export class JsonEncoding extends Enum<JsonEncoding> {
  static readonly UTF8: JsonEncoding = new JsonEncoding();
}

/** Its parsers and generators hold the whole text in memory. @java com.fasterxml.jackson.core.JsonFactory */
export class JsonFactory {
  constructor(private readonly mapper: ObjectMapper = new ObjectMapper()) {}

  createParser(source: string): JsonParser;
  createParser(source: InputStream): JsonParser;
  createParser(source: Reader): JsonParser;
  createParser(source: JavaFile): JsonParser;
  createParser(source: Source): JsonParser {
    const readers = readersOf(this.mapper.settings);
    try {
      return new JsonParser(parseJson(textFrom(source), readers.syntax), readers);
    } catch (error) {
      throw jacksonException(error);
    }
  }

  createGenerator(out: Writer): JsonGenerator;
  createGenerator(out: OutputStream, encoding?: JsonEncoding): JsonGenerator;
  createGenerator(out: JavaFile, encoding: JsonEncoding): JsonGenerator;
  createGenerator(out: Writer | OutputStream | JavaFile): JsonGenerator {
    if (out instanceof Writer) return new JsonGenerator(writersOf(this.mapper.settings, 'text'), out);
    const stream = out instanceof JavaFile ? new FileOutputStream(out) : out;
    return new JsonGenerator(writersOf(this.mapper.settings, 'bytes'), new OutputStreamWriter(stream, 'UTF-8'));
  }

  createJsonGenerator(out: OutputStream, encoding?: JsonEncoding): JsonGenerator {
    return this.createGenerator(out, encoding);
  }
}
