import { onClick, showPageError } from "./actions.ts";
import { keepToken, readEmail, type Tokens } from "./api.ts";
import { find, showView } from "./dom.ts";
import { finishLogin, LoginRequired, logIn, logOut, renewSilently, revoke } from "./oauth.ts";

/** The token lives in memory only. The browser's login brings the next one, after a reload or an hour. */
export const tokens: Tokens = keepToken(async () => {
  try {
    return ((await finishLogin()) ?? (await renewSilently())).access_token;
  } catch (error) {
    if (error instanceof LoginRequired) showView("logged-out");
    throw error;
  }
});

/** Shows who is logged in, once `load` has filled the page for them, or else the way to log in. */
export async function startSession(load?: () => Promise<unknown>): Promise<void> {
  onClick(find("#log-in"), logIn);
  onClick(find("#log-out"), () => revoke(tokens).then(logOut));
  try {
    [find("#email").textContent] = await Promise.all([readEmail(tokens), load?.()]);
    showView("logged-in");
  } catch (error) {
    showView("logged-out");
    if (!(error instanceof LoginRequired)) showPageError(error);
  }
}
