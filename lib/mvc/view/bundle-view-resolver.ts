import { BeanDefinition, RuntimeBeanReference, TypedStringValue } from '../../beans/definitions/definition';
import type { Locale } from '../../jdk/util/locale';
import { ResourceBundle } from '../../jdk/util/resource-bundle';
import { AbstractCachingViewResolver } from './url-based-view-resolver';
import type { View } from './view';

/**
 * Views are described in properties files, as `name.(class)`, `name.(parent)`, `name.url` or `name.property(ref)`.
 * @java org.springframework.web.servlet.view.ResourceBundleViewResolver
 */
export class ResourceBundleViewResolver extends AbstractCachingViewResolver {
  #basenames = ['views'];
  #defaultParent?: string;

  setBasename(basename: string): void {
    this.setBasenames(basename);
  }

  setBasenames(...basenames: string[]): void {
    this.#basenames = basenames;
  }

  setDefaultParentView(name: string): void {
    this.#defaultParent = name;
  }

  protected async loadView(viewName: string, locale: Locale): Promise<View | null> {
    const bundles = this.#basenames.map((basename) => ResourceBundle.getBundle(basename, locale));
    const own = settingsOf(viewName, bundles);
    if (own.size === 0 || own.get('(abstract)') === 'true') return null;

    const lineage = new Set([viewName]);
    for (const name of lineage) {
      const settings = settingsOf(name, bundles);
      const parent = settings.get('(parent)') ?? (settings.has('(class)') ? undefined : this.#defaultParent);
      if (parent) lineage.add(parent);
    }
    const settings = new Map([...lineage].reverse().flatMap((name) => [...settingsOf(name, bundles)]));
    const definition = new BeanDefinition(settings.get('(class)'));
    for (const [key, value] of settings) {
      if (key.startsWith('(')) continue;
      const property = key.replace(/\(ref\)$/, '');
      definition.properties.add(
        property,
        property === key ? new TypedStringValue(value) : new RuntimeBeanReference(value),
      );
    }
    return (await this.getApplicationContext().container.value(definition)) as View;
  }
}

function settingsOf(name: string, bundles: readonly ResourceBundle[]): Map<string, string> {
  const settings = new Map<string, string>();
  for (const bundle of bundles) {
    for (const key of bundle.keySet()) {
      // Older files write `class` and `parent` bare.
      const setting = key.slice(name.length + 1).replace(/^(class|parent)$/, '($1)');
      if (key.startsWith(`${name}.`)) settings.set(setting, bundle.getString(key).trim());
    }
  }
  return settings;
}
