import { and, eq, isNotNull, sql } from "drizzle-orm";
import { orm, type Query } from "../../platform/query.ts";
import { messages } from "../messaging/tables.ts";
import { confirmations } from "./tables.ts";

/** Builds the queries that void all of a customer's open confirmations, and stop the codes that are not sent yet. */
export function voidOpenCodes(customerId: string): Query[] {
  const isOpen = and(eq(confirmations.customerId, customerId), eq(confirmations.status, "PENDING"));
  const isUnsentCode = and(
    eq(messages.customerId, customerId),
    eq(messages.channel, "SMS"),
    eq(messages.isAlert, false),
    isNotNull(messages.nextAttemptAt),
  );
  return [
    orm.update(confirmations).set({ status: "VOID" }).where(isOpen),
    orm.update(messages).set({ expiresAt: sql`now()` }).where(isUnsentCode),
  ];
}
