import type { ClassDeclaration, MethodDeclaration } from '../../reflect/declarations';
import { capitalize } from '../../reflect/property';

/** Declares the getters and setters that Lombok's decorators add at run time, each tagged with its field's key. */
export function withLombokAccessors(declaration: ClassDeclaration): ClassDeclaration {
  if (!declaration.annotations.some((name) => /^lombok\.(Data|Value|Getter)$/.test(name))) return declaration;
  const hasSetters = declaration.annotations.some((name) => /^lombok\.(Data|Setter)$/.test(name));
  const fields = declaration.fields.filter((field) => !field.static && !field.visibility && !field.accessor);
  const accessors = fields.flatMap(({ name, key, type, readonly, at }): MethodDeclaration[] => {
    const named = (prefix: string): Pick<MethodDeclaration, 'name' | 'key' | 'tags' | 'at'> => {
      const accessor = prefix + capitalize(name);
      return { name: accessor, key: accessor, tags: [`of ${key}`], at };
    };
    const getter = { ...named(type.name === 'boolean' ? 'is' : 'get'), parameters: [], returns: type };
    return readonly || !hasSetters
      ? [getter]
      : [getter, { ...named('set'), parameters: [{ name, type, at }], returns: { name: 'void' } }];
  });
  const added = accessors.filter(({ key }) => !declaration.methods.some((method) => method.key === key));
  return { ...declaration, methods: [...declaration.methods, ...added] };
}
