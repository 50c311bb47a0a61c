import { problem } from '../source/diagnostic';

export const noProject = problem('no-project', 'The folder holds no web project.');
export const severalProjects = problem('several-projects', 'The folder holds more than one web module.');
export const sourcesNeeded = problem('sources-needed', 'There are only compiled classes, and beanery runs sources.');
export const badSettings = problem(
  'bad-settings',
  'A setting for the server, in the pom or in `package.json`, is wrong.',
);
export const cannotListen = problem(
  'cannot-listen',
  'The port is taken or not allowed, or the host is not this machine.',
);
export const startFailed = problem('start-failed', "The app's own code threw an exception while it started.");
export const alreadyRunning = problem('already-running', 'A program starts a second app while its first is running.');
export const tomcatWouldNeed = problem(
  'tomcat-would-need',
  'The project runs here, but on Tomcat it would lack a library, or mixes `javax` with `jakarta`.',
);
