import { boolean, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../../platform/columns.ts";
import { logins } from "../login/tables.ts";
import type { UserScope } from "../scopes.ts";
import { clients } from "../tables.ts";
import type { SecondFactor } from "../tokens.ts";

export const authorizationCodes = pgTable("authorization_codes", {
  hash: text().primaryKey(),
  clientId: text()
    .notNull()
    .references(() => clients.id, { onDelete: "cascade" }),
  customerId: uuid().notNull(),
  /** It becomes null when the login ends, which makes an unused code invalid. */
  loginId: uuid().references(() => logins.id, { onDelete: "set null" }),
  /** Identifies the grant that the code's first use creates, and that a second use revokes. */
  grantId: uuid().notNull(),
  redirectUri: text().notNull(),
  scopes: text().array().$type<UserScope[]>().notNull(),
  codeChallenge: text(),
  secondFactor: jsonb().$type<SecondFactor>(),
  isUsed: boolean().notNull().default(false),
  expiresAt: instant().notNull(),
});

export type AuthorizationCode = typeof authorizationCodes.$inferSelect;
