import { removeExpired } from "../auth/remove-expired.ts";
import { deliverMessages } from "../messaging/deliver.ts";
import { createContext, type Invocation } from "../platform/context.ts";
import type { Env } from "../platform/env.ts";
import type { Job } from "../platform/job.ts";
import { logFailure } from "../platform/log.ts";
import { bankingJobs } from "../sandbox/banking-jobs.ts";
import { ringAgain } from "../transactions/live/ring-again.ts";
import { removeStrayReceipts } from "../transactions/receipts/manage-receipts.ts";
import { forgetIdempotencyKeys } from "../transfers/idempotency.ts";

const jobs: readonly Job[] = [
  ...bankingJobs,
  ringAgain,
  deliverMessages,
  removeStrayReceipts,
  removeExpired,
  forgetIdempotencyKeys,
];

/** A job that fails holds up no other, and has its next chance in a minute. */
export async function runCron(env: Env, waitUntil: Invocation["waitUntil"]): Promise<void> {
  const ctx = createContext(env, { id: crypto.randomUUID(), origin: "", headers: new Headers(), waitUntil });
  const failed: string[] = [];
  for (const job of jobs) {
    await job.run(ctx).catch((error: unknown) => {
      logFailure(`${job.name}-failed`, error, ctx.invocation.id);
      failed.push(job.name);
    });
  }
  // Cloudflare lists the run as failed only if it throws.
  if (failed.length > 0) throw new Error(`Cron jobs failed: ${failed.join(", ")}`);
}
