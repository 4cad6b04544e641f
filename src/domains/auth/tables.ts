import { boolean, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import type { GrantType } from "../../generated/public.ts";
import { instant } from "../../platform/columns.ts";
import { customers } from "../customers/tables.ts";
import type { Scope, UserScope } from "./scopes.ts";

export const clients = pgTable(
  "clients",
  {
    id: text().primaryKey(),
    /** Null for the clients that Kontor's own pages and sandbox use. */
    ownerId: uuid().references(() => customers.id),
    name: text().notNull(),
    /** Null for a public client. */
    secretHash: text(),
    redirectUri: text(),
    grantTypes: text().array().$type<GrantType[]>().notNull(),
    scopes: text().array().$type<UserScope[]>().notNull(),
    strict: boolean().notNull().default(false),
    confirmAtLogin: boolean().notNull().default(false),
    trusted: boolean().notNull().default(false),
    createdAt: instant().notNull().defaultNow(),
  },
  (client) => [index("clients_by_owner").on(client.ownerId)],
);

/** What a client has been allowed. A token works only while its grant's row exists, so deleting it revokes them all. */
export const grants = pgTable(
  "grants",
  {
    id: uuid().primaryKey(),
    clientId: text()
      .notNull()
      .references(() => clients.id, { onDelete: "cascade" }),
    /** Null for the client's own grant, from `client_credentials`. */
    customerId: uuid().references(() => customers.id),
    scopes: text().array().$type<Scope[]>().notNull(),
    hasRefreshToken: boolean().notNull(),
    /** The browser login in which the user gave it, which may have ended since. */
    loginId: uuid(),
    /** Goes up each time that a rotating refresh token is used, which outdates that token. */
    generation: integer().notNull().default(0),
    createdAt: instant().notNull().defaultNow(),
    /** When its last token expires, and cron may remove it. */
    expiresAt: instant().notNull(),
  },
  (grant) => [
    index("grants_by_customer").on(grant.customerId),
    index("grants_by_client").on(grant.clientId),
    index("grants_by_expiry").on(grant.expiresAt),
  ],
);

export type Client = typeof clients.$inferSelect;
export type Grant = typeof grants.$inferSelect;
