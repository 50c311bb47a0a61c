import { problem } from '../../source/diagnostic';

export const invalidSchedule = problem('invalid-schedule', 'A cron expression or a `@Scheduled` method is malformed.');
