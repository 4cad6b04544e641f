import { onClick, showPageError } from "./actions.ts";
import { cacheToken, type Tokens } from "./api.ts";
import { find, showView } from "./dom.ts";
import { finishLogin, LoginRequired, logIn, logOut, renewSilently, revoke } from "./oauth.ts";
import { readEmail } from "./viewer.ts";

/** The access token is kept in memory only. After a reload or an hour, the login cookie is used to get a new one. */
export const tokens: Tokens = cacheToken(async () => {
  try {
    return ((await finishLogin()) ?? (await renewSilently())).access_token;
  } catch (error) {
    if (error instanceof LoginRequired) showView("logged-out");
    throw error;
  }
});

/** Shows who is logged in. Without a login, it shows the login button. */
export async function showLogin(): Promise<void> {
  onClick(find("#log-in"), () => logIn());
  onClick(find("#log-out"), () => revoke(tokens).then(logOut));
  try {
    find("#email").textContent = await readEmail(tokens);
    showView("logged-in");
  } catch (error) {
    showView("logged-out");
    if (!(error instanceof LoginRequired)) showPageError(error);
  }
}
