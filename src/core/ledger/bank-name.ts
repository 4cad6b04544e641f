import { sql } from "drizzle-orm";
import type { Context } from "../../platform/context.ts";
import { orm, type Query } from "../../platform/query.ts";

/** Gives the bank's name to the SQL routines that book a fee under it. Put it before them in their batch. */
export function declareBankName({ config }: Context): Query {
  return orm.execute(sql`select set_config('kontor.bank_name', ${config.bankName}, true)`);
}
