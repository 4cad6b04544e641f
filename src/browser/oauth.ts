import { fetchOrExplain, Refusal, type Tokens } from "./api.ts";
import { randomText, toBase64Url } from "./format.ts";

export interface TokenReply {
  readonly access_token: string;
  readonly refresh_token?: string;
}

interface Attempt {
  readonly state: string;
  readonly verifier: string;
  /** The user returns to this fragment of the page's URL after the login. */
  readonly fragment: string;
}

/** No token can be obtained until the user logs in. */
export class LoginRequired extends Error {
  constructor() {
    super("You are not logged in. Log in, and try again.");
  }
}

// Each page is an OAuth client. Its path gives the client's id, and its URL is the redirect URI.
const client = { client_id: location.pathname.slice(1), redirect_uri: location.origin + location.pathname };
const ATTEMPT_KEY = `kontor-login-${client.client_id}`;

export async function logIn(more: Record<string, string> = {}): Promise<void> {
  const attempt = newAttempt();
  sessionStorage.setItem(ATTEMPT_KEY, JSON.stringify(attempt));
  location.assign(await authorizeUrl(attempt, more));
}

/** Returns the tokens if the browser has just come back from the login page. */
export async function finishLogin(): Promise<TokenReply | undefined> {
  const answer = new URLSearchParams(location.search);
  if (!answer.has("state")) return undefined;

  const attempt: Attempt | null = JSON.parse(sessionStorage.getItem(ATTEMPT_KEY) ?? "null");
  sessionStorage.removeItem(ATTEMPT_KEY);
  history.replaceState(null, "", location.pathname + (attempt?.fragment ?? ""));
  return attempt?.state === answer.get("state") ? redeem(answer, attempt) : undefined;
}

/** Gets new tokens with `prompt=none`. It needs no iframe, because `fetch` can read a same-origin redirect's URL. */
export async function renewSilently(): Promise<TokenReply> {
  const attempt = newAttempt();
  const response = await fetchOrExplain(await authorizeUrl(attempt, { prompt: "none" }));
  if (!response.redirected) throw new Error(`The login could not be renewed (HTTP ${response.status}).`);
  return redeem(new URL(response.url).searchParams, attempt);
}

export function refresh(refreshToken: string): Promise<TokenReply> {
  return requestToken({ grant_type: "refresh_token", client_id: client.client_id, refresh_token: refreshToken });
}

export async function requestToken(parameters: Record<string, string>): Promise<TokenReply> {
  const response = await fetchOrExplain("/api/oauth/token", { method: "POST", body: new URLSearchParams(parameters) });
  const reply = await response.json();
  if (!response.ok) throw new Refusal(reply.error_description, undefined, reply.error);
  return reply;
}

export async function revoke(tokens: Tokens): Promise<void> {
  const token = await tokens.current().catch(() => undefined);
  if (token === undefined) return;
  await fetchOrExplain("/api/oauth/revoke", {
    method: "POST",
    body: new URLSearchParams({ client_id: client.client_id, token }),
  });
}

export function logOut(): void {
  location.assign(`/api/oauth/logout?${new URLSearchParams(client)}`);
}

function newAttempt(): Attempt {
  return { state: randomText(16), verifier: randomText(32), fragment: location.hash };
}

async function authorizeUrl({ state, verifier }: Attempt, more: Record<string, string> = {}): Promise<string> {
  const challenge = toBase64Url(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(verifier)));
  const pkce = { code_challenge: challenge, code_challenge_method: "S256" };
  return `/api/oauth/authorize?${new URLSearchParams({ response_type: "code", ...client, state, ...pkce, ...more })}`;
}

function redeem(answer: URLSearchParams, { verifier }: Attempt): Promise<TokenReply> {
  const code = answer.get("code");
  if (code) return requestToken({ grant_type: "authorization_code", ...client, code, code_verifier: verifier });

  const error = answer.get("error") ?? "";
  const needsLogin = ["login_required", "consent_required", "access_denied"].includes(error);
  throw needsLogin ? new LoginRequired() : new Refusal(answer.get("error_description") ?? error);
}
