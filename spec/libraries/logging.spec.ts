import { expect } from 'chai';
import { IllegalStateException } from '../../lib/jdk/lang/exceptions';
import { Log4jLogger, LogFactory, LoggerFactory } from '../../lib/libraries/logging/facades';
import { JavaLogger, Level } from '../../lib/libraries/logging/java-logging';
import { loggerNamed } from '../../lib/libraries/logging/logger';
import { type Finding, onWarning } from '../../lib/source/diagnostic';
import { onSay } from '../../lib/source/terminal';
import { useClasses, webXml, withApp } from '../support/app';

/** Each puts the root at WARN and `shop.dao` at DEBUG. */
const CONFIGURATIONS = {
  'logback.xml':
    '<configuration><property name="L" value="DEBUG"/><logger name="shop.dao" level="${L}"/><root level="${X:-warn}"/></configuration>',
  'log4j2.xml':
    '<Configuration><Loggers><Logger name="shop.dao" level="debug"/><Root level="warn"/></Loggers></Configuration>',
  'log4j.xml':
    '<configuration><category name="shop.dao"><level value="debug"/></category><root><priority value="warn"/></root></configuration>',
  'log4j.properties': 'log4j.rootLogger = WARN, console\nlog4j.logger.shop.dao=DEBUG',
  'log4j2.properties': 'rootLogger.level = warn\nlogger.dao.name = shop.dao\nlogger.dao.level = debug',
  'simplelogger.properties': 'org.slf4j.simpleLogger.defaultLogLevel=warn\norg.slf4j.simpleLogger.log.shop.dao=debug',
  'logging.properties': '.level=WARNING\nshop.dao.level=FINE\njava.util.logging.ConsoleHandler.level=ALL',
};

describe('logging', () => {
  afterEach(() => {
    onSay();
    onWarning();
  });

  for (const [file, text] of Object.entries(CONFIGURATIONS)) {
    it(`takes its levels from ${file}`, async () => {
      await useClasses({ [file]: text });
      const lowest = (name: string) =>
        (['trace', 'debug', 'info', 'warn'] as const).find((level) => loggerNamed(name).enabled(level));
      expect(['shop.dao.BookDao', 'shop.daos', 'other'].map(lowest)).to.deep.equal(['debug', 'warn', 'warn']);
    });
  }

  it('writes every library to the terminal, one line for each message', async () => {
    await useClasses({});
    const lines: string[] = [];
    onSay((text) => lines.push(text.replace(/^[\d:.]+ /, '')));
    LoggerFactory.getLogger('a').debug('hidden');
    LoggerFactory.getLogger('a').info('{} \\{} {} {}', 'x\nERROR forged', [1, null]);
    Log4jLogger.getLogger('b').warn(7);
    LogFactory.getLog('c').error('failed', new IllegalStateException('why'));
    JavaLogger.getLogger('d').log(Level.SEVERE, '{0} left', 3);
    expect(lines).to.deep.equal([
      'INFO  a - x\\nERROR forged {} [1, null] {}',
      'WARN  b - 7',
      'ERROR c - failed\njava.lang.IllegalStateException: why',
      'ERROR d - 3 left',
    ]);
  });

  it('warns of what it does not do', async () => {
    await useClasses({
      'log4j.properties': 'log4j.rootLogger=LOUD\nlog4j.appender.f=org.apache.log4j.DailyRollingFileAppender',
    });
    const warnings: Finding[] = [];
    onWarning((finding) => warnings.push(finding));
    loggerNamed('a');
    expect(warnings.map(({ code, at }) => [code, at?.line])).to.deep.equal([
      ['logging-setting', 2],
      ['logging-setting', 1],
    ]);
  });

  it('finds the file that web.xml names', () => {
    const descriptor =
      webXml(`<listener><listener-class>org.springframework.web.util.Log4jConfigListener</listener-class></listener>
      <context-param><param-name>log4jConfigLocation</param-name><param-value>/WEB-INF/log.properties</param-value></context-param>`);
    return withApp({ 'WEB-INF/web.xml': descriptor, 'WEB-INF/log.properties': 'log4j.rootLogger=ERROR' }, async () => {
      expect(loggerNamed('a').enabled('warn')).to.equal(false);
    });
  });
});
