import { selectClient } from "../../domains/auth/clients/find-clients.ts";
import { resolvePageClient } from "../../domains/auth/clients/page-clients.ts";
import { matchesRedirectUri } from "../../domains/auth/clients/redirect-uri.ts";
import { loginIdIn, logOut, selectLogin } from "../../domains/auth/login/browser-login.ts";
import { Parameters } from "../../domains/auth/oauth/parameters.ts";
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
  const returnTo = parameters.optional("redirect_uri");

  const loginId = await loginIdIn(ctx, getLoginCookie(c));
  const [[storedClient], [login]] = await ctx.db.readAll([selectClient(clientId), selectLogin(loginId, clientId)]);
  const client = resolvePageClient(ctx, storedClient, returnTo);
  if (login) await logOut(ctx, login);
  setLoginCookie(c, "");

  // The consent page's "Not you?" link carries the whole authorization request.
  if (parameters.has("response_type")) return toNextPage(c);
  if (returnTo && client?.redirectUri && matchesRedirectUri(client.redirectUri, returnTo))
    return c.redirect(returnTo, 303);

  const texts = textsFor(c);
  return renderPage(
    c,
    { title: texts.loggedOutTitle, language: texts.language },
    <Card title={texts.loggedOutTitle}>
      <p class="muted">{texts.loggedOutLead}</p>
    </Card>,
  );
}
