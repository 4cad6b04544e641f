import type { Context } from "./context.ts";

/**
 * Cron runs each job every minute. A run may be late, repeated or overlapping, and must do a bounded amount of work.
 */
export interface Job {
  readonly name: string;
  /** Does the work that is due. A sandbox passes `customerId` after it has moved that customer's banking clock. */
  run(ctx: Context, customerId?: string): Promise<void>;
  /** Returns when the job is next due on this customer's banking clock. The time may be in the past. */
  nextDueAt?(ctx: Context, customerId: string): Promise<Date | undefined>;
}

/** Repeats a step while it returns true, at most `maxSlices` times. The remaining work waits for the next run. */
export async function inSlices(maxSlices: number, step: () => Promise<boolean>): Promise<void> {
  for (let slice = 0; slice < maxSlices; slice += 1) {
    if (!(await step())) return;
  }
}
