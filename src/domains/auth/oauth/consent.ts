import { randomBytes } from "node:crypto";
import { audit } from "../../../core/audit/trail.ts";
import { customerActor } from "../../../platform/actor.ts";
import { actingAs, actingFor, type Context } from "../../../platform/context.ts";
import { fromNow, orm, type Query } from "../../../platform/query.ts";
import { refuseNewAccessWhileLocked, rememberApp } from "../clients/known-apps.ts";
import { isPageClient } from "../clients/page-clients.ts";
import { isLoopback, isWeb } from "../clients/redirect-uri.ts";
import type { CurrentLogin } from "../login/browser-login.ts";
import { clientLoginRefusals, updateClientLogin } from "../login/client-login.ts";
import type { SecondFactor } from "../tokens.ts";
import { type AuthorizationRequest, asksForSecondFactor } from "./authorization-request.ts";
import { oauthError } from "./oauth-error.ts";
import { sha256 } from "./pkce.ts";
import { authorizationCodes } from "./tables.ts";

const CODE_TTL_SECONDS = 60;

export function needsSecondFactor(request: AuthorizationRequest, login: CurrentLogin): boolean {
  return asksForSecondFactor(request) && !login.clientLogin?.secondFactor;
}

export function allow(ctx: Context, request: AuthorizationRequest, login: CurrentLogin): Promise<string> {
  const { client, scopes } = request;
  const consentedScopes = [...new Set([...(login.clientLogin?.consentedScopes ?? []), ...scopes])];
  const user = actingFor(ctx, login.customerId);
  return issueCode(ctx, request, login, [
    ...refuseNewAccessWhileLocked(user, client, scopes),
    ...rememberApp(user, client, scopes),
    updateClientLogin(login.id, client.id, { consentedScopes, redirectUri: request.redirectUri }),
    auditConsent(ctx, "CONSENT_GIVEN", request, login),
  ]);
}

export async function deny(ctx: Context, request: AuthorizationRequest, login: CurrentLogin): Promise<void> {
  await ctx.db.commit([auditConsent(ctx, "CONSENT_DENIED", request, login)]);
}

function auditConsent(
  ctx: Context,
  type: "CONSENT_GIVEN" | "CONSENT_DENIED",
  { client, scopes }: AuthorizationRequest,
  { customerId }: CurrentLogin,
): Query {
  const about = { customerId, clientId: client.id, detail: scopes.join(" ") };
  return audit(actingAs(ctx, customerActor(customerId, client.id)), type, about);
}

/** Handles `prompt=none`: issues a code for scopes that the user has already allowed in this login. */
export function renewSilently(
  ctx: Context,
  request: AuthorizationRequest,
  login: CurrentLogin | undefined,
): Promise<string> {
  if (!login) throw oauthError("login_required", "The user is not logged in.");
  if (couldBeAnotherApp(request, login)) {
    throw oauthError("consent_required", "This client cannot prove who it is, so the user must allow each login.");
  }
  const consented = login.clientLogin?.consentedScopes;
  if (!consented || !request.scopes.every((scope) => consented.includes(scope))) {
    throw oauthError("consent_required", "The user has not allowed these scopes in this login.");
  }
  if (needsSecondFactor(request, login)) throw oauthError("login_required", "The user has to confirm the login.");
  return issueCode(ctx, request, login, []);
}

/**
 * Tells whether another program on the user's device could have sent this request. It can claim an app's own scheme or
 * listen on loopback, and a public client has no secret to tell the two apart (RFC 8252, section 8.6).
 */
function couldBeAnotherApp({ client, redirectUri }: AuthorizationRequest, login: CurrentLogin): boolean {
  if (client.secretHash !== null || isPageClient(client)) return false;
  const url = new URL(redirectUri);
  if (!isLoopback(url)) return !isWeb(url);
  // A browser app in development renews on the port that the user has allowed.
  return client.strict || url.origin !== new URL(login.clientLogin?.redirectUri ?? redirectUri).origin;
}

/** A cookie is no device key. So a device's signature carries over as a second factor, but not as device binding. */
function secondFactorOf({ clientLogin }: CurrentLogin): SecondFactor | null {
  const factor = clientLogin?.secondFactor ?? null;
  return factor && factor.kid === factor.deviceId ? { ...factor, isFromCookie: true } : factor;
}

async function issueCode(
  ctx: Context,
  request: AuthorizationRequest,
  login: CurrentLogin,
  before: Query[],
): Promise<string> {
  const code = randomBytes(32).toString("base64url");
  const insertCode = orm.insert(authorizationCodes).values({
    hash: sha256(code),
    clientId: request.client.id,
    customerId: login.customerId,
    loginId: login.id,
    grantId: crypto.randomUUID(),
    redirectUri: request.redirectUri,
    scopes: request.scopes,
    codeChallenge: request.codeChallenge,
    // A silent renewal keeps a second factor that the app has passed since it skipped the one at login.
    secondFactor: request.skipMfa && !request.isSilent ? null : secondFactorOf(login),
    expiresAt: fromNow(CODE_TTL_SECONDS),
  });
  await ctx.db.commit([...before, insertCode], {
    ...clientLoginRefusals,
    authorization_codes_login_id_logins_id_fk: () => oauthError("login_required", "The login has ended."),
  });
  return code;
}
