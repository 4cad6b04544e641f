import { index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../../platform/columns.ts";
import { customers } from "../../customers/tables.ts";
import type { UserScope } from "../scopes.ts";
import { clients } from "../tables.ts";
import type { SecondFactor } from "../tokens.ts";

/** A login is the state of a browser in which a user has entered their password. Its cookie holds the id. */
export const logins = pgTable(
  "logins",
  {
    id: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    expiresAt: instant().notNull(),
    browser: text(),
    address: text(),
  },
  (login) => [index("logins_by_customer").on(login.customerId)],
);

/**
 * A client login is one client's part of a login: the user's consent and second factor for that client.
 * The table was released under the name `visits`.
 */
export const clientLogins = pgTable(
  "visits",
  {
    loginId: uuid()
      .notNull()
      .references(() => logins.id, { onDelete: "cascade" }),
    clientId: text()
      .notNull()
      .references(() => clients.id, { onDelete: "cascade" }),
    /** It is null until the user has chosen Allow. */
    consentedScopes: text().array().$type<UserScope[]>(),
    /** Holds the redirect URI of the request that the user last allowed. */
    redirectUri: text(),
    secondFactor: jsonb().$type<SecondFactor>(),
    /**
     * Holds the id that the SMS confirmation and the challenge share, while the login waits for either.
     */
    pendingFactorId: uuid(),
  },
  (clientLogin) => [primaryKey({ columns: [clientLogin.loginId, clientLogin.clientId] })],
);

/**
 * Counts wrong passwords for each email address, known or not, and each network. The network `*` holds the total, which
 * limits the networks that the user has not logged in from.
 */
export const loginAttempts = pgTable(
  "login_attempts",
  {
    /** The address is hashed, because people sometimes type their password into the email field. */
    loginHash: text().notNull(),
    network: text().notNull(),
    failures: integer().notNull().default(0),
    attemptedAt: instant().notNull().defaultNow(),
    succeededAt: instant(),
  },
  (attempt) => [primaryKey({ columns: [attempt.loginHash, attempt.network] })],
);

export type Login = typeof logins.$inferSelect;
export type ClientLogin = typeof clientLogins.$inferSelect;
