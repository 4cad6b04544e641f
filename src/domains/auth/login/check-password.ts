import { and, eq, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { callerNetwork } from "../../../platform/caller-address.ts";
import type { Context } from "../../../platform/context.ts";
import { keyedHash } from "../../../platform/keyring.ts";
import type { Refusals } from "../../../platform/neon.ts";
import { Problem } from "../../../platform/problem.ts";
import { mustExist, orm, type Query } from "../../../platform/query.ts";
import { matchesPassword } from "../../customers/password.ts";
import { toLogin } from "../../customers/profile.ts";
import { customers } from "../../customers/tables.ts";
import { oauthError } from "../oauth/oauth-error.ts";

export interface PasswordAttempt {
  readonly loginHash: string;
  readonly customer: { readonly id: string; readonly passwordHash: string | null } | undefined;
}

/** The login counts only once these have committed, together with whatever it opens. */
export interface PendingLogin {
  readonly customerId: string;
  readonly queries: Query[];
  readonly refusals: Refusals;
}

const refusals: Refusals = {
  login_throttled: (seconds) =>
    new Problem("login/throttled", `Too many wrong passwords. Try again in ${seconds} s.`, {
      retryAfterSeconds: Number(seconds),
    }),
};

export function loginHashOf({ keys }: Context, email: string): string {
  return keyedHash(keys.current("login attempts"), toLogin(email));
}

/** Reads only, so that it shares a trip with the client's lookup. */
export async function beginAttempt(ctx: Context, email: string): Promise<PasswordAttempt> {
  const loginHash = loginHashOf(ctx, email);
  const [customer] = await ctx.db.read(
    orm
      .select({ id: customers.id, passwordHash: customers.passwordHash })
      .from(customers)
      .where(eq(customers.login, toLogin(email))),
  );
  return { loginHash, customer };
}

/** A wrong password, an unknown email and a user whom the client may not log in all look and take the same. */
export async function checkPassword(
  ctx: Context,
  { loginHash, customer }: PasswordAttempt,
  password: string,
  clientId: string,
  isAllowed: (customerId: string) => boolean = () => true,
): Promise<PendingLogin> {
  const record = (succeeded: boolean): Query[] => [
    orm.execute(sql`select record_login(${loginHash}, ${callerNetwork(ctx)}, ${succeeded})`),
    audit(ctx, succeeded ? "LOGIN_SUCCEEDED" : "LOGIN_FAILED", { customerId: customer?.id, clientId }),
  ];

  if (!matchesPassword(password, customer?.passwordHash) || !customer?.passwordHash || !isAllowed(customer.id)) {
    await ctx.db.commit(record(false), refusals);
    throw wrongPassword();
  }

  // Without this lock, a login that overlaps setPassword could leave a grant that the old password opened.
  const unchanged = and(eq(customers.id, customer.id), eq(customers.passwordHash, customer.passwordHash));
  const stillThePassword = mustExist(
    orm.select({ id: customers.id }).from(customers).where(unchanged).for("share"),
    wrongPassword,
  );
  return { customerId: customer.id, queries: [stillThePassword, ...record(true)], refusals };
}

function wrongPassword(): Problem {
  return oauthError(
    "invalid_grant",
    "username or password is wrong, or the client may not log this user in by password.",
  );
}
