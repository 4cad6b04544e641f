import { sql } from "drizzle-orm";
import type { MessageText } from "../../core/messaging/text.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { orm, type Query } from "../../platform/query.ts";

/** Builds the query that tells a customer of a change in who can access their account. */
export function queueSecurityMessage({ customerId }: CustomerContext, text: MessageText): Query {
  return orm.execute(sql`select queue_security_message(${customerId}, ${text.de}, ${text.en})`);
}
