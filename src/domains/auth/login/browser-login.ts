import { and, eq, gt, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { actingFor, type Context } from "../../../platform/context.ts";
import { fromNow, orm, type Query } from "../../../platform/query.ts";
import { customers } from "../../customers/tables.ts";
import { signJwt, verifyJwt } from "../jwt.ts";
import type { Client } from "../tables.ts";
import { checkPassword, type PasswordAttempt } from "./check-password.ts";
import { askForSecondFactor } from "./second-factor.ts";
import { logins, type Visit, visits } from "./tables.ts";

export const LOGIN_TTL_SECONDS = 12 * 60 * 60;

/** Who is logged in in this browser, and how far the client in question has come. */
export interface CurrentLogin {
  readonly id: string;
  readonly customerId: string;
  readonly email: string;
  readonly visit: Visit | null;
}

/** Returns the value for the login cookie. */
export async function logIn(ctx: Context, client: Client, attempt: PasswordAttempt, password: string): Promise<string> {
  const { customerId, queries, refusals } = await checkPassword(ctx, attempt, password, client.id);
  const id = crypto.randomUUID();
  const opening: Query[] = [
    ...queries,
    orm.insert(logins).values({ id, customerId, expiresAt: fromNow(LOGIN_TTL_SECONDS) }),
  ];

  if (client.confirmAtLogin) await askForSecondFactor(actingFor(ctx, customerId), id, client, opening, refusals);
  else await ctx.db.commit(opening, refusals);
  return signJwt(ctx.keys, "login cookie", { sid: id }, LOGIN_TTL_SECONDS);
}

export async function loginIdIn({ keys }: Context, cookie: string | undefined): Promise<string | undefined> {
  return cookie === undefined ? undefined : (await verifyJwt<{ sid: string }>(keys, "login cookie", cookie))?.sid;
}

export async function findLogin(
  { db }: Context,
  loginId: string | undefined,
  clientId: string,
): Promise<CurrentLogin | undefined> {
  if (loginId === undefined) return undefined;
  const [login] = await db.read(
    orm
      .select({ id: logins.id, customerId: logins.customerId, email: customers.email, visit: visits })
      .from(logins)
      .innerJoin(customers, eq(customers.id, logins.customerId))
      .leftJoin(visits, and(eq(visits.loginId, logins.id), eq(visits.clientId, clientId)))
      .where(and(eq(logins.id, loginId), gt(logins.expiresAt, sql`now()`))),
  );
  return login;
}

export async function logOut(ctx: Context, login: CurrentLogin): Promise<void> {
  await ctx.db.commit([
    orm.delete(logins).where(eq(logins.id, login.id)),
    audit(ctx, "LOGGED_OUT", { customerId: login.customerId }),
  ]);
}
