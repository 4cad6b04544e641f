import { removeExpired } from "../auth/remove-expired.ts";
import { deliverMessages } from "../messaging/deliver.ts";
import type { Job } from "../platform/job.ts";
import { bankingJobs } from "../sandbox/banking-jobs.ts";
import { ringAgain } from "../transactions/live/ring-again.ts";
import { removeStrayReceipts } from "../transactions/receipts/manage-receipts.ts";
import { forgetIdempotencyKeys } from "../transfers/idempotency.ts";

/** What cron does every minute, in this order. */
export const jobs: readonly Job[] = [
  ...bankingJobs,
  ringAgain,
  deliverMessages,
  removeStrayReceipts,
  removeExpired,
  forgetIdempotencyKeys,
];
