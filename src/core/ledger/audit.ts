import { sql } from "drizzle-orm";
import type { Context } from "../../platform/context.ts";
import { orm } from "../../platform/query.ts";

const MAX_PROBLEMS_LISTED = 100;

export async function auditLedger({ db }: Context): Promise<{ balanced: boolean; problems: string[] }> {
  const rows = await db.read(
    orm.select({ problem: sql<string>`problem` }).from(sql`audit_ledger() as problem`).limit(MAX_PROBLEMS_LISTED),
  );
  return { balanced: rows.length === 0, problems: rows.map((row) => row.problem) };
}
