import { and, isNull, lt, ne, or } from "drizzle-orm";
import { confirmations } from "../../core/confirmations/tables.ts";
import type { Job } from "../../platform/job.ts";
import { fromNow } from "../../platform/query.ts";
import { sweep } from "../../platform/sweep.ts";
import { deviceChallenges, devices } from "./devices/tables.ts";
import { loginAttempts, logins } from "./login/tables.ts";
import { challenges } from "./mfa/tables.ts";
import { authorizationCodes } from "./oauth/tables.ts";
import { grants } from "./tables.ts";

const HOUR = 60 * 60;
const DAY = 24 * HOUR;

/**
 * Deletes expired rows after a delay, so that a late caller is told "expired" and a reused code is still recognised.
 */
export const removeExpired: Job = {
  name: "remove-expired",
  async run({ db }) {
    const anHourAgo = fromNow(-HOUR);
    await db.commit([
      sweep(authorizationCodes, lt(authorizationCodes.expiresAt, anHourAgo)),
      sweep(challenges, lt(challenges.expiresAt, anHourAgo)),
      sweep(deviceChallenges, lt(deviceChallenges.expiresAt, anHourAgo)),
      sweep(devices, and(isNull(devices.verifiedAt), lt(devices.createdAt, anHourAgo))),
      sweep(grants, lt(grants.expiresAt, anHourAgo)),
      sweep(logins, lt(logins.expiresAt, anHourAgo)),
      // A used confirmation is kept for 30 days, so that a retry after a long outage still learns that it succeeded.
      sweep(
        confirmations,
        and(
          lt(confirmations.expiresAt, anHourAgo),
          or(ne(confirmations.status, "USED"), lt(confirmations.expiresAt, fromNow(-30 * DAY))),
        ),
      ),
      sweep(
        loginAttempts,
        and(
          lt(loginAttempts.attemptedAt, fromNow(-DAY)),
          or(isNull(loginAttempts.succeededAt), lt(loginAttempts.succeededAt, fromNow(-90 * DAY))),
        ),
      ),
    ]);
  },
};
