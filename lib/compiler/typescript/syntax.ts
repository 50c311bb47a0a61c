import type { Node, Statement } from 'oxc-parser';

/** What a statement declares, without its `export`. */
export function declarationOf(statement: Statement): Node | null {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return isExport ? statement.declaration : statement;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  const add = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(add);
    else if (typeof (value as Node | null)?.type === 'string') children.push(value as Node);
  };
  for (const value of Object.values(node)) if (typeof value === 'object') add(value);
  return children;
}
