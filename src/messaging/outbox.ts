import { sql } from "drizzle-orm";
import { afterCommit, type CustomerContext } from "../platform/context.ts";
import { limits } from "../platform/limits.ts";
import type { Refusals } from "../platform/neon.ts";
import { Problem } from "../platform/problem.ts";
import { fromNow, onlyRow, orm, reusable, type Slots, type Statement } from "../platform/statement.ts";
import { deliverMessage } from "./deliver.ts";
import { type Message, messages } from "./tables.ts";

export interface NewMessage {
  readonly channel: Message["channel"];
  readonly body: string;
  readonly code?: string;
  readonly ttlSeconds?: number;
}

type MessageValues = Pick<Message, "customerId" | "channel" | "body" | "code"> & {
  ttlSeconds: number | null;
  isDelivered: boolean;
};

const insertMessage = reusable((slot: Slots<MessageValues>) =>
  orm
    .insert(messages)
    .values({
      customerId: slot.customerId,
      channel: slot.channel,
      body: slot.body,
      code: slot.code,
      expiresAt: fromNow(slot.ttlSeconds),
      sentAt: sql`case when ${slot.isDelivered} then now() end`,
      nextAttemptAt: sql`case when not ${slot.isDelivered} then now() end`,
    })
    .returning({ id: messages.id }),
);

/** Commit this with the message's cause. It is sent straight after, and cron retries it. */
export function queueMessage({ config, customerId }: CustomerContext, message: NewMessage): Statement {
  // In a sandbox, the row is all that there is to an SMS.
  const isDelivered = config.isSandbox && message.channel === "SMS";
  const statement = insertMessage({
    customerId,
    channel: message.channel,
    body: message.body,
    code: config.isSandbox ? (message.code ?? null) : null,
    ttlSeconds: message.ttlSeconds ?? null,
    isDelivered,
  });
  return isDelivered ? statement : afterCommit(statement, (ctx, rows) => deliverMessage(ctx, onlyRow(rows).id));
}

/** Goes ahead of an SMS in its batch. The count is kept in Postgres, as Cloudflare's limiter knows no hours. */
export function limitSms({ config, customerId }: CustomerContext): Statement[] {
  return config.rateLimits ? [orm.execute(sql`select limit_sms(${customerId}, ${limits.smsPerHour})`)] : [];
}

export const smsRefusals: Refusals = {
  sms_per_hour: (seconds) =>
    new Problem(429, "limit/sms-rate", `The limit of ${limits.smsPerHour} SMS an hour is reached.`, {
      retryAfterSeconds: Number(seconds),
    }),
};
