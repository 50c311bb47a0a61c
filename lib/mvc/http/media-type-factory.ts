import type { SpringResource } from '../../beans/resources/resource';
import { Optional } from '../../jdk/util/optional';
import { mimeTypeOf } from '../../servlet/container/mime';
import { extensionOf } from '../converters/negotiation';
import { MediaType } from './media-type';

/** @java org.springframework.http.MediaTypeFactory */
export abstract class MediaTypeFactory {
  static getMediaType(filename: string | null): Optional<MediaType>;
  static getMediaType(resource: SpringResource | null): Optional<MediaType>;
  static getMediaType(given: string | SpringResource | null): Optional<MediaType> {
    const type = mimeTypeOf(extensionOf((typeof given === 'string' ? given : given?.getFilename()) ?? '') ?? '');
    return type ? Optional.of(MediaType.valueOf(type)) : Optional.empty();
  }
}
