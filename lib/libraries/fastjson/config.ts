import { type Charset, StandardCharsets } from '../../jdk/nio/charset';
import { type FastjsonFeature, SerializerFeature } from './options';

/** @java com.alibaba.fastjson.support.config.FastJsonConfig */
export class FastJsonConfig {
  private charset: Charset = StandardCharsets.UTF_8;
  private dateFormat: string | null = null;
  private serializerFeatures: SerializerFeature[] = [SerializerFeature.BrowserSecure];
  private features: FastjsonFeature[] = [];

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
