import { and, eq, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { type Actor, ANONYMOUS, customerActor } from "../../../platform/actor.ts";
import { callerNetwork } from "../../../platform/caller-address.ts";
import { actingAs, type Context, type CustomerContext } from "../../../platform/context.ts";
import { keyedHash } from "../../../platform/keyring.ts";
import type { Refusals } from "../../../platform/neon.ts";
import { Problem } from "../../../platform/problem.ts";
import { mustExist, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { matchesPassword } from "../../customers/password.ts";
import { normalizeEmail } from "../../customers/profile.ts";
import { customers } from "../../customers/tables.ts";
import { oauthError } from "../oauth/oauth-error.ts";
import { type HeldFactors, heldFactors } from "../security/held-factors.ts";

export interface StoredPassword extends HeldFactors {
  readonly id: string;
  readonly passwordHash: string | null;
}

export interface PasswordAttempt {
  readonly email: string;
  readonly password: string;
  /** Holds the row that `selectPasswordHash` found for the email address, if there is one. */
  readonly customer: StoredPassword | undefined;
  /** Makes the error for a wrong password. By default it is OAuth's `invalid_grant`. */
  readonly wrongPassword?: () => Problem;
}

/**
 * The caller must commit these queries together with the login or grant that it creates. Until then, the password is
 * not accepted.
 */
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
  return keyedHash(keys.current("login attempts"), normalizeEmail(email));
}

export function selectPasswordHash(email: string): Query<StoredPassword[]> {
  return orm
    .select({ id: customers.id, passwordHash: customers.passwordHash, ...heldFactors })
    .from(customers)
    .where(eq(customers.login, normalizeEmail(email)));
}

/**
 * Checks a password. A wrong password, an unknown email address and a user whom the client may not log in all give the
 * same error and take the same time.
 */
export async function checkPassword(
  ctx: Context,
  { email, password, customer, wrongPassword = invalidGrant }: PasswordAttempt,
  clientId: string,
  isAllowed: (customerId: string) => boolean = () => true,
): Promise<PendingLogin> {
  const loginHash = loginHashOf(ctx, email);
  const record = (succeeded: boolean, actor: Actor): Query[] => [
    orm.execute(sql`select record_login(${loginHash}, ${callerNetwork(ctx)}, ${succeeded})`),
    audit(actingAs(ctx, actor), succeeded ? "LOGIN_SUCCEEDED" : "LOGIN_FAILED", { customerId: customer?.id, clientId }),
  ];

  if (!matchesPassword(password, customer?.passwordHash) || !customer?.passwordHash || !isAllowed(customer.id)) {
    const warning = orm.execute(sql`select warn_of_wrong_passwords(${loginHash}, ${customer?.id ?? null})`);
    await ctx.db.commit([...record(false, ANONYMOUS), warning], refusals);
    throw wrongPassword();
  }

  // Without this lock, a login that overlaps setPassword could leave a grant that was made with the old password.
  const unchanged = and(eq(customers.id, customer.id), eq(customers.passwordHash, customer.passwordHash));
  const requireUnchangedPassword = mustExist(
    orm.select({ id: customers.id }).from(customers).where(unchanged).for("share"),
    wrongPassword,
  );
  const queries = [requireUnchangedPassword, ...record(true, customerActor(customer.id, clientId))];
  return { customerId: customer.id, queries, refusals };
}

/** Checks the password of a user who is already logged in. Wrong ones count as they do at the login. */
export async function checkOwnPassword(
  ctx: CustomerContext,
  password: string,
  clientId: string,
): Promise<PendingLogin> {
  const { id, email, passwordHash } = customers;
  const own = orm.select({ id, email, passwordHash, ...heldFactors }).from(customers);
  const customer = onlyRow(await ctx.db.read(own.where(eq(id, ctx.customerId))));
  const wrongPassword = (): Problem => new Problem("security/wrong-password", "it is wrong.", { field: "password" });
  return checkPassword(ctx, { email: customer.email, password, customer, wrongPassword }, clientId);
}

function invalidGrant(): Problem {
  return oauthError(
    "invalid_grant",
    "username or password is wrong, or the client may not log this user in by password.",
  );
}
