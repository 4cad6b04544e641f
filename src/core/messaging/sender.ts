import type { Context } from "../../platform/context.ts";
import type { Message } from "./tables.ts";

export interface OutgoingMessage
  extends Pick<Message, "id" | "customerId" | "channel" | "body" | "isAlert" | "attempts" | "expiresAt"> {
  readonly mobileNumber: string;
}

/** A temporary failure is `retry`, and a permanent one is `refused`. A sender that throws is retried. */
export type SendOutcome = "sent" | "retry" | "refused";

export type Sender = (ctx: Context, message: OutgoingMessage) => Promise<SendOutcome>;

export function outcomeOf({ ok, status }: Response): SendOutcome {
  if (ok) return "sent";
  return status === 429 || status >= 500 ? "retry" : "refused";
}

/** Returns the whole seconds until the message expires, or infinity if it never does. */
export function secondsLeft({ expiresAt }: OutgoingMessage): number {
  return expiresAt ? Math.floor((expiresAt.getTime() - Date.now()) / 1000) : Number.POSITIVE_INFINITY;
}
