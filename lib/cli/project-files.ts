import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ServerSettings } from '../boot/project/build-file';

/** Where beanery is installed. */
export const PACKAGE_ROOT = join(__dirname, '..', '..', '..');

export interface ProjectFiles {
  readonly name: string;
  readonly settings?: ServerSettings;
  readonly strictNullChecks: boolean;
}

const portable = (path: string): string => path.replaceAll('\\', '/');

/** What makes a webapp folder a TypeScript project. It points at this beanery, so an editor works with no install. */
export function writeProjectFiles(folder: string, { name, settings = {}, strictNullChecks }: ProjectFiles): void {
  const write = (file: string, content: object): void =>
    writeFileSync(join(folder, file), `${JSON.stringify(content, null, 2)}\n`);
  write('package.json', {
    name:
      name
        .toLowerCase()
        .replace(/[^a-z\d._-]+/g, '-')
        .replace(/^[-._]+|-+$/g, '') || 'webapp',
    private: true,
    scripts: { start: 'beanery run --watch', check: 'beanery check' },
    dependencies: { beanery: `file:${portable(PACKAGE_ROOT)}` },
    beanery: Object.values(settings).some((value) => value !== undefined) ? settings : undefined,
  });
  write('tsconfig.json', {
    compilerOptions: {
      target: 'es2023',
      lib: ['es2023'],
      module: 'preserve',
      moduleResolution: 'bundler',
      strict: true,
      strictNullChecks: strictNullChecks ? undefined : false,
      experimentalDecorators: true,
      allowImportingTsExtensions: true,
      noEmit: true,
      skipLibCheck: true,
      types: ['node'],
      typeRoots: [portable(dirname(dirname(require.resolve('@types/node/package.json'))))],
      paths: { beanery: [portable(join(PACKAGE_ROOT, '.build', 'api.d.ts'))] },
    },
    include: ['WEB-INF/classes'],
  });
  writeFileSync(join(folder, '.gitignore'), 'node_modules\n');
}
