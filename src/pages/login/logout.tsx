import { selectClient } from "../../domains/auth/clients/find-clients.ts";
import { resolvePageClient } from "../../domains/auth/clients/page-clients.ts";
import { isRegistered, isWeb, redirectUrisOf } from "../../domains/auth/clients/redirect-uri.ts";
import { type CurrentLogin, loginIdIn, logOut, selectLogin } from "../../domains/auth/login/browser-login.ts";
import { Parameters } from "../../domains/auth/oauth/parameters.ts";
import type { Client } from "../../domains/auth/tables.ts";
import type { Exchange } from "../../platform/route.ts";
import { renderPage } from "../layout.tsx";
import { getLoginCookie, setLoginCookie } from "./cookies.ts";
import { toNextPage } from "./flow.tsx";
import { Card } from "./forms.tsx";
import { textsFor } from "./texts.ts";

/** Ends the browser's login and the consent stored with it. Tokens stay valid until their client revokes them. */
export async function logOutBrowser(c: Exchange): Promise<Response> {
  const { ctx } = c.var;
  const parameters = new Parameters(new URL(c.req.url).searchParams);
  const clientId = parameters.optional("client_id") ?? "";
  const returnTo = parameters.optional("post_logout_redirect_uri") ?? parameters.optional("redirect_uri");
  const state = parameters.optional("state");

  const loginId = await loginIdIn(ctx, getLoginCookie(c));
  const [[storedClient], [login]] = await ctx.db.readAll([selectClient(clientId), selectLogin(loginId, clientId)]);
  const client = resolvePageClient(ctx, storedClient, returnTo);
  if (login) await logOut(ctx, login);
  setLoginCookie(c, "");

  // The consent page's "Not you?" link carries the whole authorization request.
  if (parameters.has("response_type")) return toNextPage(c);
  if (returnTo && client && isKnownTo(login, client) && belongsTo(client, returnTo)) {
    const url = new URL(returnTo);
    if (state !== undefined) url.searchParams.set("state", state);
    return c.redirect(url.href, 303);
  }

  const texts = textsFor(c);
  return renderPage(
    c,
    { title: texts.loggedOutTitle, language: texts.language },
    <Card title={texts.loggedOutTitle}>
      <p class="muted">{texts.loggedOutLead}</p>
    </Card>,
  );
}

/** Any customer can register any URI, so a stranger's link must not be able to send a visitor there through us. */
function isKnownTo(login: CurrentLogin | undefined, client: Client): boolean {
  return client.trusted || client.ownerId === null || !!login?.clientLogin?.consentedScopes;
}

/** A web app may return to any page on the origin of one of its redirect URIs, because the URL carries no code. */
function belongsTo(client: Client, uri: string): boolean {
  const url = URL.parse(uri);
  if (!url) return false;
  const isOwnOrigin = isWeb(url) && redirectUrisOf(client).some((own) => new URL(own).origin === url.origin);
  return isOwnOrigin || isRegistered(client, uri);
}
