import { expect } from 'chai';
import { cronSchedule } from '../../lib/beans/tasks/cron';
import { mvcApp, startFailure, withApp } from '../support/app';

const TASK = 'xmlns:task="http://www.springframework.org/schema/task"';
const IMPORTS = `package app;
import java.util.concurrent.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.scheduling.annotation.*;
import org.springframework.stereotype.*;
import org.springframework.web.bind.annotation.*;`;
const java = (name: string, source: string) => ({ [`WEB-INF/classes/app/${name}.java`]: `${IMPORTS}\n${source}` });

describe('a cron expression', () => {
  const next = (cron: string, after: string, zone = 'UTC') =>
    new Date(cronSchedule(cron, zone)(Date.parse(`${after}Z`))!).toISOString().slice(0, 19);

  for (const [cron, expected] of [
    ['* * * * * ?', '2024-01-31T10:20:31'],
    ['0/15 * * * * *', '2024-01-31T10:20:45'],
    ['0 */20 9-17 * * MON-FRI', '2024-01-31T10:40:00'],
    ['0 0 8,9 ? * sun', '2024-02-04T08:00:00'],
    ['0 0 0 L * *', '2024-02-29T00:00:00'],
    ['0 0 0 29 FEB 7', '2032-02-29T00:00:00'],
    ['@daily', '2024-02-01T00:00:00'],
  ]) {
    it(`finds the next time of ${cron}`, () => expect(next(cron, '2024-01-31T10:20:30')).to.equal(expected));
  }

  it('counts in its zone', () => {
    expect(next('0 0 0 * * *', '2024-01-31T10:20:30', 'Asia/Shanghai')).to.equal('2024-01-31T16:00:00');
  });

  it('is refused when it is malformed', () => {
    expect(() => cronSchedule('* * * * *')).to.throw('5 fields');
    expect(() => cronSchedule('0 60 * * * *')).to.throw('"60" as the minute');
  });
});

describe('tasks', () => {
  const counter = (annotation: string) =>
    java(
      'Jobs',
      `@RestController public class Jobs {
        private final CountDownLatch runs = new CountDownLatch(3);
        private String thread;
        ${annotation} public void run() { thread = Thread.currentThread().getName(); runs.countDown(); }
        @GetMapping("/") public String ran() throws Exception { runs.await(); return thread; }
      }`,
    );

  it('repeats a @Scheduled method', () =>
    withApp(
      mvcApp({
        ...counter('@Scheduled(fixedDelayString = "${pause:1}")'),
        ...java('Config', '@Configuration @EnableScheduling public class Config {}'),
      }),
      async (app) => expect(await app.text('/')).to.match(/^pool-1-thread-/),
    ));

  it('repeats a method that XML names, on its scheduler', () =>
    withApp(
      mvcApp(
        counter(''),
        `<task:scheduler ${TASK} id="clock" pool-size="2"/>
        <task:scheduled-tasks ${TASK} scheduler="clock"><task:scheduled ref="jobs" method="run" fixed-rate="1"/></task:scheduled-tasks>`,
      ),
      async (app) => expect(await app.text('/')).to.match(/^clock-/),
    ));

  it('runs an @Async method on the executor, and hands over its result or its failure', () =>
    withApp(
      mvcApp(
        {
          ...java(
            'Worker',
            `@Service public class Worker {
              @Async public Future<String> work(int n) throws Exception {
                Thread.sleep(1);
                return new AsyncResult<>(Thread.currentThread().getName() + " " + 6 / n);
              }
            }`,
          ),
          ...java(
            'Page',
            `@RestController public class Page {
              @Autowired Worker worker;
              @GetMapping("/") public String get(int n) throws Exception {
                try { return worker.work(n).get(); } catch (ExecutionException e) { return e.getCause().getMessage(); }
              }
            }`,
          ),
        },
        `<task:executor ${TASK} id="pool" pool-size="2-4" queue-capacity="9"/><task:annotation-driven ${TASK} executor="pool"/>`,
      ),
      async (app) =>
        expect([await app.text('/?n=2'), await app.text('/?n=0')]).to.deep.equal(['pool-1 3', '/ by zero']),
    ));

  it('stops the start at a malformed schedule', async () => {
    const failure = await startFailure(
      mvcApp(counter('@Scheduled(cron = "0 0 25 * * *")'), `<task:annotation-driven ${TASK}/>`),
    );
    expect(failure).to.include({ code: 'invalid-schedule' });
    expect(failure.at?.file).to.match(/Jobs\.java$/);
  });
});
