import { bankingJobs } from "../domains/banking-jobs.ts";
import type { Job } from "../platform/job.ts";
import { autoSettle } from "./auto-settle.ts";

/** `advanceClock` runs these jobs: the bank's own, and then the simulated partner bank's. */
export const clockJobs: readonly Job[] = [...bankingJobs, autoSettle];
