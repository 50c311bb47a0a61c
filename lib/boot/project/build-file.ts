import type { Position } from '../../source/position';

/** What a project says about the server that it expects. */
export interface ServerSettings {
  readonly port?: number;
  readonly contextPath?: string;
  readonly uriEncoding?: string;
  readonly springVersion?: string;
  /** That of Connector/J, which decides the Java type of a DATETIME. */
  readonly mysqlDriverVersion?: string;
}

export interface Dependency {
  readonly group: string;
  readonly artifact: string;
  readonly version?: string;
  readonly at?: Position;
}

export interface ResourceFolder {
  readonly folder: string;
  /** Where its files go on the class path. */
  readonly prefix?: string;
  /** The text of a file as the build would copy it, or `undefined` when it is copied as it is. */
  readonly filter?: (name: string, read: () => string) => string | undefined;
}

/** What Maven, Gradle or an IDE says about a module. Paths are absolute, and need not exist. */
export interface BuildFile {
  readonly settings?: ServerSettings;
  readonly webRoots?: readonly string[];
  readonly sourceFolders?: readonly string[];
  readonly resourceFolders?: readonly ResourceFolder[];
  readonly sourceEncoding?: string;
  readonly dependencies?: readonly Dependency[];
  /** The folders of the modules of the same repository that it depends on. */
  readonly siblings?: readonly string[];
}
