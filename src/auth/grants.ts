import { sql } from "drizzle-orm";
import type { Precondition } from "../platform/database.ts";
import type { Problem } from "../platform/problem.ts";
import { orm, reusable, type Slots, type Statement } from "../platform/statement.ts";
import { grants } from "./tables.ts";
import { ACCESS_TOKEN_TTL_SECONDS, type Authority, REFRESH_TOKEN_TTL_SECONDS } from "./tokens.ts";

export interface NewGrant extends Authority {
  readonly grantId: string;
  readonly hasRefreshToken: boolean;
}

const callRequireGrant = reusable((slot: Slots<{ grantId: string }>) =>
  orm.select({ stands: sql`true` }).from(sql`require_grant(${slot.grantId})`),
);

export function grantStands(grantId: string, otherwise: () => Problem): Precondition {
  return { statement: callRequireGrant({ grantId }), refusals: { grant_revoked: otherwise } };
}

export function insertGrant({ grantId, clientId, customerId, scopes, hasRefreshToken }: NewGrant): Statement {
  const expiresAt = lastTokenExpiry(hasRefreshToken);
  return orm
    .insert(grants)
    .values({ id: grantId, clientId, customerId, scopes: [...scopes], hasRefreshToken, expiresAt });
}

/** Of tokens issued now. A refresh token can buy one more access token in its last second. */
export function lastTokenExpiry(hasRefreshToken: boolean): Date {
  const seconds = ACCESS_TOKEN_TTL_SECONDS + (hasRefreshToken ? REFRESH_TOKEN_TTL_SECONDS : 0);
  return new Date(Date.now() + seconds * 1000);
}
