import { desc, eq } from "drizzle-orm";
import { effectiveChannel } from "../core/messaging/channel.ts";
import { messages } from "../core/messaging/tables.ts";
import { finalBody } from "../core/messaging/text.ts";
import { requireCustomer } from "../domains/customers/find-customer.ts";
import type { Message } from "../generated/admin.ts";
import type { CustomerContext } from "../platform/context.ts";
import { orm } from "../platform/query.ts";

export async function readInbox(ctx: CustomerContext, count: number): Promise<Message[]> {
  const [, inbox] = await Promise.all([
    requireCustomer(ctx),
    ctx.db.read(
      orm
        .select({
          channel: effectiveChannel(ctx.config),
          body: messages.body,
          needsBankName: messages.needsBankName,
          code: messages.code,
          sentAt: messages.createdAt,
        })
        .from(messages)
        .where(eq(messages.customerId, ctx.customerId))
        .orderBy(desc(messages.createdAt), desc(messages.id))
        .limit(count),
    ),
  ]);
  return inbox.map((message) => ({ ...message, body: finalBody(ctx.config.bankName, message) }));
}
