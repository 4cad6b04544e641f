import { desc, eq } from "drizzle-orm";
import { requireCustomer } from "../customers/find-customer.ts";
import type { Message } from "../generated/admin.ts";
import { messages } from "../messaging/tables.ts";
import type { CustomerContext } from "../platform/context.ts";
import { orm } from "../platform/statement.ts";

const INBOX_SIZE = 1_000;

export async function readInbox(ctx: CustomerContext): Promise<Message[]> {
  const [, inbox] = await Promise.all([
    requireCustomer(ctx),
    ctx.db.read(
      orm
        .select({ channel: messages.channel, body: messages.body, code: messages.code, sentAt: messages.createdAt })
        .from(messages)
        .where(eq(messages.customerId, ctx.customerId))
        .orderBy(desc(messages.createdAt), desc(messages.id))
        .limit(INBOX_SIZE),
    ),
  ]);
  return inbox;
}
