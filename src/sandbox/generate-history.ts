import { type Customer, requireCustomer } from "../customers/find-customer.ts";
import { book, type Movement } from "../ledger/book.ts";
import type { CustomerContext } from "../platform/context.ts";
import { sampleHistory } from "./sample-history.ts";

// A long history is booked in slices, so that no batch comes near a Worker's memory.
const SLICE = 5_000;

/** A run with a name that has run before books nothing. */
export async function generateHistory(
  ctx: CustomerContext,
  count: number,
  seed: number,
  runName: string = crypto.randomUUID(),
): Promise<Customer> {
  const customer = await requireCustomer(ctx);
  let slice: Movement[] = [];
  let number = 0;

  for (const { amountCents, entry } of sampleHistory(count, seed, customer.now)) {
    number += 1;
    const to = { accountId: customer.id, entry };
    slice.push({
      cause: `sample/${runName}/${number}`,
      from: { bankAccount: "partner_bank" },
      to,
      amountCents,
      needsFunds: false,
    });
    if (slice.length === SLICE || number === count) {
      await ctx.db.commit([book(slice)]);
      slice = [];
    }
  }
  return customer;
}
