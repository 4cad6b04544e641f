import { and, eq, notExists, sql } from "drizzle-orm";
import { requireUnlocked } from "../../../core/ledger/require-unlocked.ts";
import { named } from "../../../core/messaging/text.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { orm, type Query } from "../../../platform/query.ts";
import type { Scope } from "../scopes.ts";
import { type Client, knownApps } from "../tables.ts";
import { consoleUrl, isPageClient } from "./page-clients.ts";

/** Records that the user has let an app in, and tells them if it is a new one. Kontor's own pages are no apps. */
export function rememberApp(ctx: CustomerContext, client: Client, scopes: readonly Scope[]): Query[] {
  if (isPageClient(client)) return [];
  const [app, url] = [named(client.name), consoleUrl(ctx)];
  const text = JSON.stringify({
    de: `Sie haben eine neue App zugelassen: ${app}. Waren Sie das nicht, entfernen Sie sie und ändern Sie Ihr Passwort: ${url}`,
    en: `You have let in a new app: ${app}. If that was not you, revoke it and change your password: ${url}`,
  });
  return [orm.execute(sql`select remember_app(${ctx.customerId}, ${client.id}, ${sql.param(scopes)}, ${text})`)];
}

/** A locked account can still be read through the bank's own apps, and through others as far as they could before. */
export function refuseNewAccessWhileLocked(ctx: CustomerContext, client: Client, scopes: readonly Scope[]): Query[] {
  if (client.trusted || client.ownerId === null) return [];
  const hasThem = and(
    eq(knownApps.customerId, ctx.customerId),
    eq(knownApps.clientId, client.id),
    sql`${knownApps.scopes} @> ${sql.param(scopes)}`,
  );
  return [requireUnlocked(ctx.customerId, notExists(orm.select().from(knownApps).where(hasThem)))];
}
