import { and, eq, inArray, ne, or, type SQLWrapper } from "drizzle-orm";
import { orm, type Query } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { logins } from "../login/tables.ts";
import { grants } from "../tables.ts";
import { identityProofs, passwordResets } from "./tables.ts";

/** Builds the queries that end some of a customer's logins, and the grants that were made in them. */
export function endLogins(customerId: string, ids: SQLWrapper | string[]): Query[] {
  // Logins go first, so that a concurrent code exchange either fails or has already made the grant that goes next.
  return [
    orm.delete(logins).where(and(eq(logins.customerId, customerId), inArray(logins.id, ids))),
    orm.delete(grants).where(and(eq(grants.customerId, customerId), inArray(grants.loginId, ids))),
  ];
}

/** Builds the queries that end what a removed factor may have begun: other grants' proofs, and password resets. */
export function endWhatFactorsBegan({ customerId, token }: UserContext): Query[] {
  const otherGrants = orm
    .select({ id: grants.id })
    .from(grants)
    .where(and(eq(grants.customerId, customerId), ne(grants.id, token.grantId)));
  const { firstFactor } = passwordResets;
  const isForgotten = or(eq(firstFactor, "PASSKEY"), eq(firstFactor, "RECOVERY_CODE"));
  return [
    orm.delete(identityProofs).where(inArray(identityProofs.grantId, otherGrants)),
    orm.delete(passwordResets).where(and(eq(passwordResets.customerId, customerId), isForgotten)),
  ];
}
