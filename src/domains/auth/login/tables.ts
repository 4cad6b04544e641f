import { index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../../platform/columns.ts";
import { customers } from "../../customers/tables.ts";
import type { UserScope } from "../scopes.ts";
import { clients } from "../tables.ts";
import type { SecondFactor } from "../tokens.ts";

/** A browser in which a user has given their password. Its cookie names this row. */
export const logins = pgTable(
  "logins",
  {
    id: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    expiresAt: instant().notNull(),
  },
  (login) => [index("logins_by_customer").on(login.customerId)],
);

/** How far one client has come within one login. */
export const visits = pgTable(
  "visits",
  {
    loginId: uuid()
      .notNull()
      .references(() => logins.id, { onDelete: "cascade" }),
    clientId: text()
      .notNull()
      .references(() => clients.id, { onDelete: "cascade" }),
    /** Null until the user has said Allow. */
    consentedScopes: text().array().$type<UserScope[]>(),
    secondFactor: jsonb().$type<SecondFactor>(),
    /** With `confirmAtLogin`: the id that the SMS confirmation and the challenge share. */
    pendingFactorId: uuid(),
  },
  (visit) => [primaryKey({ columns: [visit.loginId, visit.clientId] })],
);

/** Wrong passwords for one email address, known or not: from one network, or with `*` from all unfamiliar ones. */
export const loginAttempts = pgTable(
  "login_attempts",
  {
    /** Hashed, since people type passwords into the wrong box. */
    loginHash: text().notNull(),
    network: text().notNull(),
    failures: integer().notNull().default(0),
    attemptedAt: instant().notNull().defaultNow(),
    succeededAt: instant(),
  },
  (attempt) => [primaryKey({ columns: [attempt.loginHash, attempt.network] })],
);

export type Login = typeof logins.$inferSelect;
export type Visit = typeof visits.$inferSelect;
