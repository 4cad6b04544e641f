import type { Job } from "../platform/job.ts";
import { timeOutFraudCases } from "./cards/fraud.ts";
import { expireReservations } from "./cards/network/expire-reservations.ts";
import { warnOfCardExpiry } from "./cards/warn-of-expiry.ts";
import { runDueOrders } from "./transfers/schedule/run-due-orders.ts";

/** These jobs follow the banking clock. Cron and `advanceClock` both run them, in this order. */
export const bankingJobs: readonly Job[] = [expireReservations, timeOutFraudCases, runDueOrders, warnOfCardExpiry];
