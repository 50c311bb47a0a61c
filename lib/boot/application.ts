import { resolve } from 'node:path';
import { closeDatabases, useMysqlDriver, useEmbeddedDatabase } from '../data/engine/databases';
import { useClassPath } from '../reflect/class-path';
import { deploy, type Deployment, type DeployOptions } from './deploy';
import { type LoadedProject, useProject } from './load';

export interface ApplicationOptions extends Omit<DeployOptions, 'webRoots'> {
  readonly stateFolder: string;
  readonly embeddedDb?: string;
}

/** Starts a compiled project: its database, then its listeners, filters and servlets. A reload does this again. */
export async function openApplication(loaded: LoadedProject, options: ApplicationOptions): Promise<Deployment> {
  const { root, webRoots, uriEncoding, mysqlDriverVersion } = loaded.project;
  const { embeddedDb, stateFolder } = options;
  const release = (): void => {
    closeDatabases();
    useClassPath(undefined);
  };
  useProject(loaded);
  useMysqlDriver(mysqlDriverVersion);
  try {
    if (embeddedDb) {
      useEmbeddedDatabase({
        source: embeddedDb === 'auto' ? 'auto' : resolve(embeddedDb),
        projectRoot: root,
        stateFolder,
      });
    }
    const deployment = await deploy({ ...options, webRoots, uriEncoding });
    return { ...deployment, stop: (how) => deployment.stop(how).finally(release) };
  } catch (error) {
    // The class path stays, since the error's frames are placed through it.
    closeDatabases();
    throw error;
  }
}
