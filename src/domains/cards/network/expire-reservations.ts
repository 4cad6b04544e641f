import { and, eq, inArray, min } from "drizzle-orm";
import { isDue } from "../../../core/ledger/accounts.ts";
import { accounts } from "../../../core/ledger/tables.ts";
import { inSlices, type Job } from "../../../platform/job.ts";
import { onlyRow, orm } from "../../../platform/query.ts";
import { authorizations } from "../tables.ts";
import { release } from "./settle.ts";

const RESERVATIONS_PER_SLICE = 500;
const SLICES_PER_RUN = 20;
const isReserved = eq(authorizations.status, "RESERVED");

/** Releases the reservations of payments that no merchant has presented within ten days. */
export const expireReservations: Job = {
  name: "expire-reservations",

  run: ({ db }, customerId) =>
    inSlices(SLICES_PER_RUN, async () => {
      const due = await db.read(
        orm
          .select({ id: authorizations.id })
          .from(authorizations)
          .innerJoin(accounts, eq(accounts.id, authorizations.accountId))
          .where(and(isReserved, isDue(authorizations.expiresAt, customerId)))
          .limit(RESERVATIONS_PER_SLICE),
      );
      const ids = due.map(({ id }) => id);
      if (ids.length > 0)
        await db.commit([
          orm
            .update(authorizations)
            .set({ status: "EXPIRED" })
            .where(and(isReserved, inArray(authorizations.id, ids))),
          release(ids),
        ]);
      return ids.length === RESERVATIONS_PER_SLICE;
    }),

  async nextDueAt({ db }, customerId) {
    const next = orm.select({ at: min(authorizations.expiresAt) }).from(authorizations);
    return (
      onlyRow(await db.read(next.where(and(eq(authorizations.accountId, customerId), isReserved)))).at ?? undefined
    );
  },
};
