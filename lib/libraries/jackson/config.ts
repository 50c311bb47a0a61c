import type { DeserializationFeature } from './features';
import { type FeatureName, type Settings, withFeature } from './settings';

/** A view of a mapper's settings. It is immutable: a change leaves the mapper as it is. @java com.fasterxml.jackson.databind.DeserializationConfig */
export class DeserializationConfig {
  /** @internal */
  constructor(private readonly settings: Settings) {}

  #changed(features: DeserializationFeature[], on: boolean): DeserializationConfig {
    return new DeserializationConfig(
      features.reduce((settings, feature) => withFeature(settings, feature.name() as FeatureName, on), this.settings),
    );
  }

  isEnabled(feature: DeserializationFeature): boolean {
    return this.settings.features.has(feature.name() as FeatureName);
  }

  withFeatures(...features: DeserializationFeature[]): DeserializationConfig {
    return this.#changed(features, true);
  }

  withoutFeatures(...features: DeserializationFeature[]): DeserializationConfig {
    return this.#changed(features, false);
  }
}
