import type { Grammar } from '../../source/grammar';

export const TASK_GRAMMAR: Grammar = {
  name: 'spring-task',
  namespace: 'http://www.springframework.org/schema/task',
  elements: {
    'annotation-driven': {
      doc: 'Switches on @Scheduled and @Async for the beans in this context.',
      attributes: ['executor', 'scheduler', 'proxy-target-class'],
    },
    executor: {
      doc: 'A ThreadPoolTaskExecutor. Its pool-size is a number, or a range such as 5-25.',
      attributes: ['id', 'pool-size', 'queue-capacity', 'keep-alive', 'rejection-policy'],
    },
    scheduler: { doc: 'A ThreadPoolTaskScheduler.', attributes: ['id', 'pool-size'] },
    'scheduled-tasks': { doc: 'Methods to call at set times.', attributes: ['scheduler'], children: ['scheduled'] },
    scheduled: {
      doc: "A bean's method, with a cron expression or a period in milliseconds.",
      attributes: ['ref', 'method', 'cron', 'fixed-delay', 'fixed-rate', 'initial-delay'],
    },
  },
};
