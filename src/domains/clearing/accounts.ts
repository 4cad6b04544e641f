import { eq, sql } from "drizzle-orm";
import { auditNextWrite } from "../../core/audit/operator-writes.ts";
import type { DebtorInput } from "../../generated/admin.ts";
import { asUuid } from "../../platform/columns.ts";
import type { Context } from "../../platform/context.ts";
import { invalid, notFound } from "../../platform/problem.ts";
import { mustExist, onlyRow, orm } from "../../platform/query.ts";
import { type ClearingAccount, clearingAccounts } from "./tables.ts";

const BIC = /^[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?$/;

export function requireBic(bic: string | null | undefined, field: string): void {
  if (bic != null && !BIC.test(bic)) throw invalid(field, "must be a BIC of 8 or 11 capital letters and digits.");
}

export function listClearingAccounts({ db }: Context): Promise<ClearingAccount[]> {
  return db.read(orm.select().from(clearingAccounts).orderBy(clearingAccounts.createdAt));
}

/** Registers an account, or changes the name and BIC of the one with this IBAN. */
export async function registerClearingAccount(ctx: Context, account: DebtorInput): Promise<ClearingAccount> {
  const { iban, name, bic = null } = account;
  requireBic(bic, "account.bic");

  const [registered] = await ctx.db.read(orm.select().from(clearingAccounts).where(eq(clearingAccounts.iban, iban)));
  const id = registered?.id ?? crypto.randomUUID();
  auditNextWrite(ctx, { ids: [id], customerOf: () => sql`null` });
  const upsert = orm
    .insert(clearingAccounts)
    .values({ id, iban, name, bic })
    .onConflictDoUpdate({ target: clearingAccounts.iban, set: { name, bic } });
  return onlyRow(await ctx.db.commitAndRead([], upsert.returning()));
}

export async function removeClearingAccount({ db }: Context, id: string): Promise<ClearingAccount> {
  const isTheAccount = eq(clearingAccounts.id, asUuid(id));
  const locked = orm.select().from(clearingAccounts).where(isTheAccount).for("update");
  const exists = mustExist(locked, () => notFound("clearing account", "id"));
  return onlyRow(await db.commitAndRead([exists], orm.delete(clearingAccounts).where(isTheAccount).returning()));
}
