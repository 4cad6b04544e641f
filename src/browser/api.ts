/** A refusal, in the API's own words. */
export class Refusal extends Error {
  /** A path such as `client.redirectUri`. */
  readonly field: string | undefined;
  /** An OAuth `error`, or the end of a problem's type, such as `device/not-found`. */
  readonly code: string | undefined;

  constructor(message: string, field?: string, code?: string) {
    super(message);
    this.field = field;
    this.code = code?.replace(/^.*\/problems\//, "");
  }
}

export interface Tokens {
  current(): Promise<string>;
  forget(): void;
}

export interface GraphqlReply<Data> {
  readonly data: Data;
  readonly errors?: { message: string; extensions?: { status?: number; field?: string; type?: string } }[];
}

export type Variables = Record<string, unknown>;

// An access token lasts an hour.
const RENEW_AFTER_MS = 55 * 60 * 1000;

/** Keeps one access token, and gets the next when that is about to expire. */
export function keepToken(obtain: () => Promise<string>): Tokens {
  let held: { token: Promise<string>; since: number } | undefined;
  const forget = (): void => {
    held = undefined;
  };
  const current = (): Promise<string> => {
    if (!held || Date.now() - held.since > RENEW_AFTER_MS) {
      held = { token: obtain(), since: Date.now() };
      held.token.catch(forget);
    }
    return held.token;
  };
  return { current, forget };
}

/** A request that is refused for its token has done nothing, so it is sent once more with a new one. */
export async function fetchWithToken(
  tokens: Tokens,
  url: RequestInfo | URL,
  init: RequestInit = {},
): Promise<Response> {
  const send = async (): Promise<Response> => {
    const headers = new Headers(init.headers);
    headers.set("Authorization", `Bearer ${await tokens.current()}`);
    return reach(url, { ...init, headers });
  };
  const response = await send();
  if (!(await isUnauthorized(response))) return response;
  tokens.forget();
  return send();
}

export async function reach(url: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  return fetch(url, init).catch((error: unknown) => {
    throw error instanceof TypeError ? new Error("Kontor cannot be reached. Check your connection.") : error;
  });
}

export async function postGraphql<Data>(
  tokens: Tokens,
  url: string,
  query: string,
  variables?: Variables,
): Promise<GraphqlReply<Data>> {
  return (await fetchWithToken(tokens, url, asJson("POST", { query, variables }))).json();
}

export function dataOf<Data>({ data, errors: [error] = [] }: GraphqlReply<Data>): Data {
  if (error) throw new Refusal(error.message, error.extensions?.field, error.extensions?.type);
  return data;
}

export async function graphql<Data>(tokens: Tokens, query: string, variables?: Variables): Promise<Data> {
  return dataOf(await postGraphql<Data>(tokens, "/api/graphql", query, variables));
}

export async function userRoute<Reply>(tokens: Tokens, method: string, path: string, body?: object): Promise<Reply> {
  const response = await fetchWithToken(tokens, `/api/user${path}`, asJson(method, body));
  const reply = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Refusal(reply.detail, reply.field, reply.type);
  return reply;
}

export async function readEmail(tokens: Tokens): Promise<string> {
  return (await graphql<{ viewer: { email: string } }>(tokens, "{ viewer { email } }")).viewer.email;
}

function asJson(method: string, body: object | undefined): RequestInit {
  return { method, headers: { "Content-Type": "application/json" }, body: body && JSON.stringify(body) };
}

/** GraphQL can say so with HTTP 200. */
async function isUnauthorized(response: Response): Promise<boolean> {
  if (response.status === 401) return true;
  if (!response.headers.get("Content-Type")?.includes("json")) return false;
  const { errors }: GraphqlReply<unknown> = await response.clone().json();
  return errors?.[0]?.extensions?.status === 401;
}
