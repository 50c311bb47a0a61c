import { type Charset, StandardCharsets } from '../../jdk/nio/charset';
import type { SerializeFilter } from './filters';
import { asFastjson, type FastjsonFeature, SerializerFeature } from './options';
import { FastjsonWriters } from './writers';

/** @java com.alibaba.fastjson.support.config.FastJsonConfig */
export class FastJsonConfig {
  private charset: Charset = StandardCharsets.UTF_8;
  private dateFormat: string | null = null;
  private serializerFeatures: SerializerFeature[] = [SerializerFeature.BrowserSecure];
  private filters: SerializeFilter[] = [];
  private features: FastjsonFeature[] = [];

  getSerializeFilters(): SerializeFilter[] {
    return this.filters;
  }

  setSerializeFilters(...filters: SerializeFilter[]): void {
    this.filters = filters;
  }

  /** @internal */
  write(value: unknown): string {
    return asFastjson(() =>
      FastjsonWriters.with(this.serializerFeatures, this.dateFormat ?? undefined, this.filters).document(value),
    );
  }

  getCharset(): Charset {
    return this.charset;
  }

  setCharset(charset: Charset): void {
    this.charset = charset;
  }

  getDateFormat(): string | null {
    return this.dateFormat;
  }

  setDateFormat(dateFormat: string | null): void {
    this.dateFormat = dateFormat;
  }

  getSerializerFeatures(): SerializerFeature[] {
    return this.serializerFeatures;
  }

  setSerializerFeatures(...features: SerializerFeature[]): void {
    this.serializerFeatures = features;
  }

  getFeatures(): FastjsonFeature[] {
    return this.features;
  }

  setFeatures(...features: FastjsonFeature[]): void {
    this.features = features;
  }
}
