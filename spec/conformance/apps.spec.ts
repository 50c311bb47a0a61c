import { APPS, replayEach } from './replay';

describe('the answers of Tomcat and Spring', () => replayEach(APPS, ['--embedded-db']));
