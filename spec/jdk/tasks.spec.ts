import { expect } from 'chai';
import { Thread } from '../../lib/jdk/lang/thread';
import { ThreadLocal } from '../../lib/jdk/lang/thread-local';
import { Executors } from '../../lib/jdk/util/concurrent/executors';
import { CountDownLatch } from '../../lib/jdk/util/concurrent/synchronizers';
import { Lock } from '../../lib/jdk/util/concurrent/monitor';
import { after as afterwards, now } from '../../lib/reflect/awaitable';
import { type ClassPath, useClassPath } from '../../lib/reflect/class-path';
import { enableStrands, inNewStrand } from '../../lib/reflect/strand';

const anApp = () => ({ declarations: new Map() }) as unknown as ClassPath;

describe('cooperative tasks', () => {
  before(enableStrands);
  afterEach(() => useClassPath(undefined));

  it('exclude each other from a monitor while they wait, and keep their own locals', async () => {
    const local = new ThreadLocal<number>();
    let total = 0;
    const request = (number: number) =>
      inNewStrand(async () => {
        local.set(number);
        const release = await Lock.acquire('till');
        const seen = total;
        await Thread.sleep(1);
        total = seen + 1;
        release();
        return local.get();
      });
    expect(await Promise.all([1, 2, 3, 4].map(request))).to.deep.equal([1, 2, 3, 4]);
    expect(total).to.equal(4);
  });

  it('run in place for a caller that cannot wait', () => {
    const future = Executors.newSingleThreadExecutor().submit<string>(() => afterwards(Thread.sleep(1), () => 'done'));
    expect(now(() => future.get())).to.equal('done');
  });

  it('refuse a wait that could never end where JavaScript cannot pause', () => {
    expect(() => now(() => new CountDownLatch(1).await()))
      .to.throw()
      .with.property('code', 'cannot-wait');
  });

  it('stop with their app, and leave no lock behind for the next', async () => {
    let woke = false;
    useClassPath(anApp());
    const thread = new Thread(async () => {
      await Lock.acquire('till');
      await Thread.sleep(1);
      woke = true;
    });
    thread.start();
    thread.hurry();
    await Promise.resolve();
    useClassPath(anApp());
    await Thread.sleep(5);
    expect([woke, typeof Lock.acquire('till')]).to.deep.equal([false, 'function']);
  });
});
