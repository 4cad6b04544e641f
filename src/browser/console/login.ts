import { cacheToken, type Tokens } from "../api.ts";
import type { Api } from "../graphql.ts";
import { finishLogin, LoginRequired, logOut, renewSilently, revoke } from "../oauth.ts";
import { isIdle, noteActivity } from "../ui/idle.ts";
import { createStore } from "../ui/store.ts";

export type LogoutReason = "asked" | "idle" | "ended" | "password";

type LoginState =
  { readonly is: "changing" | "in" } | { readonly is: "out"; readonly reason?: LogoutReason; readonly error?: Error };

const REASON_KEY = "kontor-logout-reason";

export const loginState = createStore<LoginState>({ is: "changing" });

/** The access token is kept in memory only. After a reload or an hour, the login cookie is used to get a new one. */
export const tokens: Tokens = cacheToken(async () => {
  try {
    const afterLogin = await finishLogin();
    if (afterLogin) noteActivity();
    return (afterLogin ?? (await renewSilently())).access_token;
  } catch (error) {
    if (error instanceof LoginRequired && loginState.get().is === "in") loginState.set({ is: "out", reason: "ended" });
    throw error;
  }
});

export const api: Api<"public"> = { schema: "public", tokens };

/** Finds out whether the user is logged in. A login that was left alone for too long is ended. */
export async function resumeLogin(): Promise<void> {
  const reason = (sessionStorage.getItem(REASON_KEY) ?? undefined) as LogoutReason | undefined;
  sessionStorage.removeItem(REASON_KEY);
  try {
    await tokens.current();
    if (isIdle()) await leave("idle");
    else loginState.set({ is: "in" });
  } catch (error) {
    loginState.set(error instanceof LoginRequired ? { is: "out", reason } : { is: "out", error: error as Error });
  }
}

/** Hides the account at once, and then ends the token and the browser's login. The page loads again and says why. */
export async function leave(reason: LogoutReason): Promise<void> {
  loginState.set({ is: "changing" });
  sessionStorage.setItem(REASON_KEY, reason);
  // The login must end even if the token could not be revoked. The token is lost with the page.
  await revoke(tokens).catch(() => undefined);
  logOut();
}
