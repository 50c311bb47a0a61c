import { AppClassPath } from '../compiler/loader/app-class-path';
import { useSpringVersion } from '../libraries/spring/versions';
import { useClassPath } from '../reflect/class-path';
import { Diagnostic, warn } from '../source/diagnostic';
import { classPathParts } from './project/class-path-parts';
import { describeProject, type Project } from './project/project';

export interface LoadedProject {
  readonly project: Project;
  readonly classPath: AppClassPath;
}

/** Compiles a module. It runs none of the app's code, and reports no problem. */
export async function compileProject(
  root: string,
  stateFolder: string,
  { inert = false } = {},
): Promise<LoadedProject> {
  const project = describeProject(root);
  return { project, classPath: await AppClassPath.compile(classPathParts(project, stateFolder), inert) };
}

/** Makes a compiled module the current app, or throws all that its compilation found. */
export function useProject({ project, classPath }: LoadedProject): void {
  const { errors, warnings } = classPath.program;
  if (errors.length > 0)
    throw new AggregateError(
      errors.map((error) => Diagnostic.from(error)),
      errors[0].message,
    );
  for (const warning of warnings) warn(warning);
  useSpringVersion(project.springVersion);
  useClassPath(classPath);
}
