import { boolean, index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { GrantType } from "../../generated/public.ts";
import { instant } from "../../platform/columns.ts";
import { customers } from "../customers/tables.ts";
import type { Scope, UserScope } from "./scopes.ts";

export const clients = pgTable(
  "clients",
  {
    id: text().primaryKey(),
    /** It is null for the operator's clients, and for those of Kontor's own pages and sandbox. */
    ownerId: uuid().references(() => customers.id),
    name: text().notNull(),
    /** It is null for a public client. */
    secretHash: text(),
    redirectUri: text(),
    /** `redirectUrisOf` joins these to the first one, which is all that release 0.1.0 reads. */
    moreRedirectUris: text().array().notNull().default([]),
    grantTypes: text().array().$type<GrantType[]>().notNull(),
    scopes: text().array().$type<UserScope[]>().notNull(),
    strict: boolean().notNull().default(false),
    confirmAtLogin: boolean().notNull().default(false),
    trusted: boolean().notNull().default(false),
    createdAt: instant().notNull().defaultNow(),
  },
  (client) => [index("clients_by_owner").on(client.ownerId)],
);

/** A grant records what a client may do. Its tokens work only while the row exists, so deleting it revokes them all. */
export const grants = pgTable(
  "grants",
  {
    id: uuid().primaryKey(),
    clientId: text()
      .notNull()
      .references(() => clients.id, { onDelete: "cascade" }),
    /** It is null for a grant from `client_credentials`, which has no user. */
    customerId: uuid().references(() => customers.id),
    scopes: text().array().$type<Scope[]>().notNull(),
    hasRefreshToken: boolean().notNull(),
    /** Identifies the login in which the user consented. That login may have ended since. */
    loginId: uuid(),
    /** It increases each time that a rotating refresh token is used, which makes that token invalid. */
    generation: integer().notNull().default(0),
    rotatedAt: instant(),
    /** When the user entered their password for that login. A grant without a login got it at `createdAt`. */
    authenticatedAt: instant(),
    /** When the user first passed a second factor for this grant. Its client gets their events from then on. */
    confirmedAt: instant(),
    /** The devices that have confirmed the grant. A null stands for a second factor without a device. */
    confirmingDevices: uuid().array().notNull().default([]),
    createdAt: instant().notNull().defaultNow(),
    /** The grant's last token expires at this time, and cron may then delete the row. */
    expiresAt: instant().notNull(),
  },
  (grant) => [
    index("grants_by_customer").on(grant.customerId),
    index("grants_by_client").on(grant.clientId),
    index("grants_by_expiry").on(grant.expiresAt),
  ],
);

/** Each row is an app that a user has let in and has been told of. It outlives the app's grants. */
export const knownApps = pgTable(
  "known_apps",
  {
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    clientId: text()
      .notNull()
      .references(() => clients.id, { onDelete: "cascade" }),
    scopes: text().array().$type<Scope[]>().notNull(),
  },
  (app) => [primaryKey({ columns: [app.customerId, app.clientId] }), index("known_apps_by_client").on(app.clientId)],
);

export type Client = typeof clients.$inferSelect;
export type Grant = typeof grants.$inferSelect;
