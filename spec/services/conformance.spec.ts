import { APPS, needsDatabase, replayEach } from '../conformance/replay';

describe('the answers of Tomcat and Spring, on MariaDB', () => replayEach(APPS.filter(needsDatabase), []));

describe('the answers of Tomcat and Spring, once migrated', () => replayEach(APPS, ['--migrated', '--embedded-db']));
