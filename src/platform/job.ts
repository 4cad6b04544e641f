import type { Context } from "./context.ts";

/** Work that cron does every minute. Runs may be late, repeated or overlapping, and each must be bounded. */
export interface Job {
  readonly name: string;
  /** Does what is due: for everyone, or for one customer whose banking clock a sandbox has moved. */
  run(ctx: Context, customerId?: string): Promise<void>;
  /** For work on the banking clock: when it next falls due for this customer, which may be in the past. */
  nextDueAt?(ctx: Context, customerId: string): Promise<Date | undefined>;
}

/** Repeats a bounded step while it finds work, up to a limit. What is left waits for the next run. */
export async function inSlices(maxSlices: number, step: () => Promise<boolean>): Promise<void> {
  for (let slice = 0; slice < maxSlices; slice += 1) {
    if (!(await step())) return;
  }
}
