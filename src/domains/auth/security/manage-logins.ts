import { and, desc, eq, gt, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import type { Login } from "../../../generated/public.ts";
import { asUuid } from "../../../platform/columns.ts";
import { notFound } from "../../../platform/problem.ts";
import { mustExist, orm } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { LOGIN_TTL_SECONDS } from "../login/browser-login.ts";
import { logins } from "../login/tables.ts";
import { endLogins } from "./end-access.ts";

export async function listLogins({ db, customerId, token }: UserContext): Promise<Login[]> {
  const { id, expiresAt, browser, address } = logins;
  const isCurrent = sql<boolean>`exists (select from grants where grants.id = ${token.grantId} and login_id = logins.id)`;
  const found = await db.read(
    orm
      .select({ id, expiresAt, browser, address, isCurrent })
      .from(logins)
      .where(and(eq(logins.customerId, customerId), gt(expiresAt, sql`now()`)))
      .orderBy(desc(expiresAt)),
  );
  return found.map((login) => ({ ...login, createdAt: new Date(+login.expiresAt - LOGIN_TTL_SECONDS * 1000) }));
}

export async function endLogin(ctx: UserContext, givenId: string): Promise<void> {
  const { db, customerId } = ctx;
  const id = asUuid(givenId);
  const thisLogin = and(eq(logins.id, id), eq(logins.customerId, customerId));
  await db.commit([
    mustExist(orm.select({ id: logins.id }).from(logins).where(thisLogin), () => notFound("login", "id")),
    ...endLogins(customerId, [id]),
    audit(ctx, "LOGGED_OUT", { subjectId: id, detail: "ended in the console" }),
  ]);
}
