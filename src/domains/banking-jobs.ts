import type { Job } from "../platform/job.ts";
import { timeOutFraudCases } from "./cards/fraud.ts";
import { expireReservations } from "./cards/network/expire-reservations.ts";
import { runDueOrders } from "./transfers/schedule/run-due-orders.ts";

/** The work that follows the banking clock. Cron and `advanceClock` run the very same jobs, in this order. */
export const bankingJobs: readonly Job[] = [expireReservations, timeOutFraudCases, runDueOrders];
