import { and, eq, gt, inArray, sql } from "drizzle-orm";
import { audit } from "../../audit/trail.ts";
import type { AuthorizedApp } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { notFound } from "../../platform/problem.ts";
import { mustMatch, orm } from "../../platform/statement.ts";
import { logins, visits } from "../login/tables.ts";
import { authorizationCodes } from "../oauth/tables.ts";
import { type Scope, toScopeType } from "../scopes.ts";
import { clients, grants } from "../tables.ts";

export async function listAuthorizedApps({ db, customerId }: CustomerContext): Promise<AuthorizedApp[]> {
  const apps = await db.read(
    orm
      .select({
        clientId: clients.id,
        name: clients.name,
        scopes: sql<Scope[]>`coalesce(json_agg(distinct scope) filter (where scope is not null), '[]')`,
        authorizedAt: sql`max(${grants.createdAt})`.mapWith(grants.createdAt),
      })
      .from(grants)
      .innerJoin(clients, eq(clients.id, grants.clientId))
      .leftJoin(sql`unnest(${grants.scopes}) as scope`, sql`true`)
      .where(and(eq(grants.customerId, customerId), gt(grants.expiresAt, sql`now()`)))
      .groupBy(clients.id)
      .orderBy(clients.name),
  );
  return apps.map((app) => ({ ...app, scopes: app.scopes.map(toScopeType) }));
}

/** Ends the app's tokens, and the remembered consent with which it could quietly get new ones. */
export async function revokeApp(ctx: CustomerContext, clientId: string): Promise<void> {
  const { db, customerId } = ctx;
  const theirLogins = orm.select({ id: logins.id }).from(logins).where(eq(logins.customerId, customerId));
  await db.commit(
    [
      orm.delete(visits).where(and(eq(visits.clientId, clientId), inArray(visits.loginId, theirLogins))),
      orm
        .delete(authorizationCodes)
        .where(and(eq(authorizationCodes.clientId, clientId), eq(authorizationCodes.customerId, customerId))),
      mustMatch(
        orm
          .delete(grants)
          .where(and(eq(grants.clientId, clientId), eq(grants.customerId, customerId)))
          .returning(),
        "no_app",
      ),
      audit(ctx, "GRANT_REVOKED", { clientId, detail: "by the user" }),
    ],
    { no_app: () => notFound("authorized app", "clientId") },
  );
}
