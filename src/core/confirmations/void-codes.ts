import { sql } from "drizzle-orm";
import { orm, type Query } from "../../platform/query.ts";

/** Builds the queries that void all of a customer's open confirmations, and stop the codes that are not sent yet. */
export function voidOpenCodes(customerId: string): Query[] {
  return [orm.execute(sql`select void_open_codes(${customerId})`)];
}
