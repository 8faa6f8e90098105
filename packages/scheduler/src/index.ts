export type { FieldOptions, MarmotUnit } from "./marmot/fields.js";
export { Marmot, type MarmotModule } from "./marmot/marmot.js";
export { Scheduler } from "./marmot/scheduler.js";
export type {
  CalendarOptions,
  IntervalOptions,
  RepeatOptions,
  SchedulerOptions,
  TaskOptions,
} from "./options.js";
export type { At, AtOptions, ScheduleDay } from "./schedule/at.js";
export { InvalidTimeException, RetryException, StopException } from "./schedule/errors.js";
export type { ExceptionHandler } from "./schedule/job-fibers.js";
export { Runner } from "./schedule/runner.js";
export { Schedule, type ScheduleModule } from "./schedule/schedule.js";
export { type Callback, OnChannelTask, Task } from "./task.js";
