import type { Class } from '../../reflect/class';
import { capitalize } from '../../reflect/property';
import { type Accessors, accessorsOf } from '../json/accessors';
import { JSONField, JSONType } from './options';

export interface FastjsonProperty {
  readonly name: string;
  readonly accessors: Accessors;
  readonly options: ReturnType<typeof JSONField>['annotation'];
}

/** Only the first letter goes, so `getFName` is `fName`. */
const implicitName = (rest: string): string => rest.charAt(0).toLowerCase() + rest.slice(1);

/** By `ordinal` and then by name, unless the class lists an order. */
export function propertiesOf(type: Class): FastjsonProperty[] {
  const { orders, includes, ignores } = type.annotation(JSONType) ?? JSONType().annotation;
  const all = accessorsOf(type, implicitName, (method) => method.annotation(JSONField) !== undefined);
  const rank = ({ name }: FastjsonProperty): number => (orders.includes(name) ? orders.indexOf(name) : orders.length);
  const properties = Array.from(all.values(), (accessors) => {
    // The annotations on a field `isOpen` or `Name` hold for the getter that stands for it.
    const capitalized = capitalize(accessors.name);
    const namesake = all.get(`is${capitalized}`) ?? all.get(capitalized);
    const options = accessors.annotation(JSONField) ?? namesake?.field?.annotation(JSONField) ?? JSONField().annotation;
    return { name: options.name || accessors.name, accessors, options };
  });
  return properties
    .filter(({ name }) => !ignores.includes(name) && (includes.length === 0 || includes.includes(name)))
    .sort((a, b) => rank(a) - rank(b) || a.options.ordinal - b.options.ordinal || (a.name < b.name ? -1 : 1));
}
