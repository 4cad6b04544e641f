import { and, eq, inArray, lte, type SQL, sql } from "drizzle-orm";
import type { Context } from "../platform/context.ts";
import { inSlices, type Job } from "../platform/job.ts";
import { fromNow, orm, type Statement } from "../platform/statement.ts";
import { sendPush } from "./push/send-push.ts";
import { sendSms } from "./send-sms.ts";
import type { OutgoingMessage, SendOutcome } from "./sender.ts";
import { messages } from "./tables.ts";

const MESSAGES_PER_SLICE = 25;
const SLICES_PER_RUN = 20;
const MAX_ATTEMPTS = 10;
// While one sender has a message, no other takes it. If that sender dies, the message is free again after this.
const CLAIM_SECONDS = 60;

export async function deliverMessage(ctx: Context, id: number): Promise<void> {
  await deliver(ctx, eq(messages.id, id));
}

export const deliverMessages: Job = {
  name: "deliver-messages",
  run: (ctx) => inSlices(SLICES_PER_RUN, async () => (await deliver(ctx, undefined)) === MESSAGES_PER_SLICE),
};

async function deliver(ctx: Context, which: SQL | undefined): Promise<number> {
  const [claimed] = await ctx.db.commit([claim(which)]);
  const records = await Promise.all(
    claimed.map(async (message) => ({ record: record(ctx, message, await send(ctx, message)) })),
  );
  if (claimed.length > 0) await ctx.db.commit(records.map((entry) => entry.record));
  return claimed.length;
}

function claim(which: SQL | undefined): Statement<OutgoingMessage[]> {
  const due = orm
    .select({ id: messages.id })
    .from(messages)
    .where(and(lte(messages.nextAttemptAt, fromNow(0.001)), which))
    .orderBy(messages.nextAttemptAt)
    .limit(MESSAGES_PER_SLICE)
    .for("update", { skipLocked: true });
  const { id, customerId, channel, body, attempts, expiresAt } = messages;
  const mobileNumber = sql<string>`(select mobile_number from customers where customers.id = messages.customer_id)`;
  return orm
    .update(messages)
    .set({ attempts: sql`${attempts} + 1`, nextAttemptAt: fromNow(CLAIM_SECONDS) })
    .where(inArray(id, due))
    .returning({ id, customerId, channel, body, attempts, expiresAt, mobileNumber });
}

async function send(ctx: Context, message: OutgoingMessage): Promise<SendOutcome> {
  if (message.expiresAt && message.expiresAt.getTime() <= Date.now()) return "refused";
  return (message.channel === "SMS" ? sendSms : sendPush)(ctx, message).catch(() => "retry");
}

function record({ config }: Context, { id, attempts }: OutgoingMessage, outcome: SendOutcome): Statement {
  const isOver = outcome !== "retry" || attempts >= MAX_ATTEMPTS;
  // The text can hold a code, so only a sandbox's inbox keeps it.
  const closing = {
    nextAttemptAt: null,
    sentAt: outcome === "sent" ? sql`now()` : null,
    body: config.isSandbox ? undefined : "",
  };
  return orm
    .update(messages)
    .set(isOver ? closing : { nextAttemptAt: fromNow(2 ** attempts) })
    .where(eq(messages.id, id));
}
