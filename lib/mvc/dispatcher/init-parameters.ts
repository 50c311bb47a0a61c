import { findProperty } from '../../beans/conversion/bean-wrapper';
import { converterTo } from '../../beans/conversion/converter';
import { elementsOf } from '../../jdk/util/interop';
import { Class } from '../../reflect/class';
import type { FilterConfig } from '../../servlet/api/filter';
import type { ServletConfig } from '../../servlet/api/servlet';
import { warn } from '../../source/diagnostic';
import { didYouMean } from '../../source/suggest';
import { invalidMvcSetting } from '../problems';

/** Sets the properties of a servlet or filter from its init parameters, as Spring does. */
export function applyInitParameters(target: object, config: ServletConfig | FilterConfig, what: string): void {
  const type = Class.ofValue(target);
  for (const name of elementsOf<string>(config.getInitParameterNames())!) {
    const property = findProperty(type, name);
    const value = config.getInitParameter(name)!;
    const wanted = property?.setter?.parameters[0].type ?? property?.type;
    if (property?.writable)
      property.set(target, wanted!.name === 'java.lang.String' ? value : converterTo(wanted!)(value));
    // The app's own class may read it by hand, and a dotted name is a property for the environment.
    else if (!type.isOwn && !name.includes('.')) {
      const writable = [...type.properties.values()].filter((each) => each.writable).map((each) => each.name);
      warn(
        invalidMvcSetting(`the init-param "${name}" of the ${what} has no effect`, {
          help: didYouMean(name, writable) ?? `${type.simpleName} takes ${writable.join(', ')}`,
        }),
      );
    }
  }
}
