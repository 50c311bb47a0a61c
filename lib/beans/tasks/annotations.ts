import { TimeUnit } from '../../jdk/util/concurrent/time-unit';
import type { long } from '../../reflect/aliases';
import { annotation } from '../../reflect/annotation';
import { Import } from '../annotations';
import { AsyncRegistrar } from './async';
import { SchedulingRegistrar } from './scheduled';

export const Scheduled = annotation<{
  cron: string;
  zone: string;
  fixedDelay: long;
  fixedDelayString: string;
  fixedRate: long;
  fixedRateString: string;
  initialDelay: long;
  initialDelayString: string;
  timeUnit: TimeUnit;
}>('org.springframework.scheduling.annotation.Scheduled', {
  cron: '',
  zone: '',
  fixedDelay: -1,
  fixedDelayString: '',
  fixedRate: -1,
  fixedRateString: '',
  initialDelay: -1,
  initialDelayString: '',
  timeUnit: TimeUnit.MILLISECONDS,
});

export const EnableScheduling = annotation(
  'org.springframework.scheduling.annotation.EnableScheduling',
  {},
  { meta: () => [Import(SchedulingRegistrar)] },
);

export const Async = annotation<{ value: string }>('org.springframework.scheduling.annotation.Async', { value: '' });

export const EnableAsync = annotation<{ proxyTargetClass: boolean }>(
  'org.springframework.scheduling.annotation.EnableAsync',
  { proxyTargetClass: false },
  { meta: () => [Import(AsyncRegistrar)] },
);
