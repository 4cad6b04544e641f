import type { Context } from "../../platform/context.ts";
import type { Message } from "./tables.ts";

export interface OutgoingMessage
  extends Pick<Message, "id" | "customerId" | "channel" | "body" | "attempts" | "expiresAt"> {
  readonly mobileNumber: string;
}

/** `retry` is for a failure that may pass, and `refused` for one that will not. A sender that throws is retried. */
export type SendOutcome = "sent" | "retry" | "refused";

export type Sender = (ctx: Context, message: OutgoingMessage) => Promise<SendOutcome>;

export function outcomeOf({ ok, status }: Response): SendOutcome {
  if (ok) return "sent";
  return status === 429 || status >= 500 ? "retry" : "refused";
}

/** Whole seconds until the message is of no use. Infinite for one that never expires. */
export function secondsLeft({ expiresAt }: OutgoingMessage): number {
  return expiresAt ? Math.floor((expiresAt.getTime() - Date.now()) / 1000) : Number.POSITIVE_INFINITY;
}
