import { BeanDefinition } from '../../beans/definitions/definition';
import type { Locale } from '../../jdk/util/locale';
import { ResourceBundle } from '../../jdk/util/resource-bundle';
import { invalidMvcSetting } from '../problems';
import { AbstractCachingViewResolver } from './url-based-view-resolver';
import type { View } from './view';

/**
 * Views are described in a properties file, by `name.(class)` or `name.(parent)` and a line for each property.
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

  #linesOf(name: string, locale: Locale): Map<string, string> {
    const lines = this.#basenames.flatMap((basename) => {
      const bundle = ResourceBundle.getBundle(basename, locale);
      const keys = [...bundle.keySet()].filter((key) => key.slice(0, key.lastIndexOf('.')) === name);
      return keys.map((key) => [key.slice(name.length + 1), bundle.getString(key).trim()] as const);
    });
    return new Map(lines);
  }

  protected async loadView(viewName: string, locale: Locale): Promise<View | null> {
    let lines = this.#linesOf(viewName, locale);
    if (lines.size === 0) return null;
    const ancestors = new Set([lines.get('(parent)') ?? (lines.has('(class)') ? undefined : this.#defaultParent)]);
    for (const name of ancestors) {
      const inherited = name === undefined ? new Map<string, string>() : this.#linesOf(name, locale);
      ancestors.add(inherited.get('(parent)'));
      lines = new Map([...inherited, ...lines]);
    }
    const className = lines.get('(class)') ?? lines.get('class');
    if (!className)
      throw invalidMvcSetting(`the view "${viewName}" has no class`, {
        help: `add ${viewName}.(class)=… to ${this.#basenames[0]}.properties`,
      });
    const properties = Object.fromEntries(
      [...lines].filter(([key]) => !/^(class|\((class|parent|abstract)\))$/.test(key)),
    );
    return (await this.getApplicationContext().container.createBean(
      new BeanDefinition(className, { properties }),
    )) as View;
  }
}
