import { sql } from "drizzle-orm";
import type { TransactionFeeType } from "../../generated/public.ts";
import { children } from "../../platform/children.ts";

export interface Fee {
  readonly id: number;
  readonly type: TransactionFeeType;
  readonly amountCents: number;
  readonly usedAt: Date;
}

export const feesOfTransaction = children<Fee>(
  sql`select id, type, amount_cents as "amountCents", used_at as "usedAt" from fees where transaction_id = transactions.id order by id`,
  ["usedAt"],
);
