import { and, eq, gt, type SQLWrapper, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { customerActor } from "../../../platform/actor.ts";
import { asUuid } from "../../../platform/columns.ts";
import { actingAs, actingFor, type Context } from "../../../platform/context.ts";
import { fromNow, orm, type Query } from "../../../platform/query.ts";
import { customers } from "../../customers/tables.ts";
import { signJwt, verifyJwt } from "../jwt.ts";
import { type AuthorizationRequest, asksForSecondFactor } from "../oauth/authorization-request.ts";
import { describeBrowser } from "../security/describe-browser.ts";
import { type HeldFactors, heldFactors } from "../security/held-factors.ts";
import { checkPassword, type PasswordAttempt } from "./check-password.ts";
import { requestSecondFactor } from "./second-factor.ts";
import { type ClientLogin, clientLogins, logins } from "./tables.ts";

export const LOGIN_TTL_SECONDS = 12 * 60 * 60;

/** Says who is logged in in this browser, and which steps they have completed for the requesting client. */
export interface CurrentLogin extends HeldFactors {
  readonly id: string;
  readonly customerId: string;
  readonly email: string;
  readonly clientLogin: ClientLogin | null;
}

/** Checks the password, creates a login, and returns the value for the login cookie. */
export async function logIn(ctx: Context, request: AuthorizationRequest, attempt: PasswordAttempt): Promise<string> {
  const { client } = request;
  const { customerId, queries, refusals } = await checkPassword(ctx, attempt, client.id);
  const id = crypto.randomUUID();
  const loginQueries: Query[] = [
    ...queries,
    orm.insert(logins).values({ id, customerId, expiresAt: fromNow(LOGIN_TTL_SECONDS), ...describeBrowser(ctx) }),
  ];

  // A user with a passkey gets an SMS only by asking for one.
  if (asksForSecondFactor(request) && !attempt.customer?.hasPasskey)
    await requestSecondFactor(actingFor(ctx, customerId), id, client, loginQueries, refusals);
  else await ctx.db.commit(loginQueries, refusals);
  return signJwt(ctx.keys, "login cookie", { sid: id }, LOGIN_TTL_SECONDS);
}

export async function loginIdIn({ keys }: Context, cookie: string | undefined): Promise<string | undefined> {
  return cookie === undefined ? undefined : (await verifyJwt<{ sid: string }>(keys, "login cookie", cookie))?.sid;
}

/** Selects the login unless it has expired. Pass `undefined` for a browser without a login cookie, to select no row. */
export function selectLogin(loginId: string | undefined, clientId: string): Query<CurrentLogin[]> {
  return orm
    .select({
      id: logins.id,
      customerId: logins.customerId,
      email: customers.email,
      clientLogin: clientLogins,
      ...heldFactors,
    })
    .from(logins)
    .innerJoin(customers, eq(customers.id, logins.customerId))
    .leftJoin(clientLogins, and(eq(clientLogins.loginId, logins.id), eq(clientLogins.clientId, clientId)))
    .where(and(eq(logins.id, asUuid(loginId ?? "")), gt(logins.expiresAt, sql`now()`)));
}

/** Builds a subquery for the ids of all of a customer's logins. */
export function loginIdsOf(customerId: string): SQLWrapper {
  return orm.select({ id: logins.id }).from(logins).where(eq(logins.customerId, customerId));
}

export async function logOut(ctx: Context, login: CurrentLogin): Promise<void> {
  await ctx.db.commit([
    orm.delete(logins).where(eq(logins.id, login.id)),
    audit(actingAs(ctx, customerActor(login.customerId)), "LOGGED_OUT", { customerId: login.customerId }),
  ]);
}
