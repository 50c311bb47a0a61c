package com.mill;

import java.util.concurrent.*;
import org.springframework.aop.interceptor.AsyncUncaughtExceptionHandler;
import org.springframework.context.annotation.*;
import org.springframework.scheduling.annotation.*;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

@Configuration
@EnableAsync
@EnableScheduling
public class Tasks implements AsyncConfigurer {
    final BlockingQueue<String> failures = new LinkedBlockingQueue<>();

    public static class Miller {
        private final CountDownLatch ticks = new CountDownLatch(3);

        @Async public Future<String> where() { return new AsyncResult<>(Thread.currentThread().getName()); }
        @Async("other") public CompletableFuture<String> elsewhere() { return CompletableFuture.completedFuture(Thread.currentThread().getName()); }
        @Async public Future<String> refuse() { throw new IllegalStateException("refused"); }
        @Async public void fail(int times) { throw new IllegalStateException("failed"); }
        @Scheduled(fixedDelayString = "${pause:2}", initialDelay = 1) public void tick() { ticks.countDown(); }
        @Scheduled(cron = "0 0 3 29 2 MON") public void rarely() { System.out.println("rarely"); }
        public boolean ticked() throws InterruptedException { return ticks.await(20, TimeUnit.SECONDS); }
    }

    @Bean Miller miller() { return new Miller(); }
    @Bean ThreadPoolTaskExecutor other() { return new ThreadPoolTaskExecutor(); }

    @Bean public Executor getAsyncExecutor() {
        ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
        executor.setCorePoolSize(1);
        executor.setMaxPoolSize(4);
        executor.setQueueCapacity(10);
        executor.setThreadNamePrefix("mill-");
        executor.setRejectedExecutionHandler(new ThreadPoolExecutor.CallerRunsPolicy());
        executor.initialize();
        return executor;
    }

    public AsyncUncaughtExceptionHandler getAsyncUncaughtExceptionHandler() {
        return (failure, method, args) -> failures.add(failure.getMessage() + " " + method.getName() + " " + args[0]);
    }
}
