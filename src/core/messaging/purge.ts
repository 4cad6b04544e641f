import { and, isNull, lt } from "drizzle-orm";
import type { Job } from "../../platform/job.ts";
import { fromNow } from "../../platform/query.ts";
import { sweep } from "../../platform/sweep.ts";
import { messages } from "./tables.ts";

// A row with a `once_key` must outlast its cause. The longest is a card's warning, which is due for 30 days.
const KEPT_SECONDS = 40 * 24 * 60 * 60;

/** Deletes old messages that have been sent or given up. */
export const purgeMessages: Job = {
  name: "purge-messages",
  async run({ db }) {
    await db.commit([
      sweep(messages, and(lt(messages.createdAt, fromNow(-KEPT_SECONDS)), isNull(messages.nextAttemptAt))),
    ]);
  },
};
