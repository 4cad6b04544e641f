/** An error that the API or a form's own check reports. Its message is shown to the user. */
export class Refusal extends Error {
  /** The path of the input that was refused, such as `client.redirectUri`. */
  readonly field: string | undefined;
  /** An OAuth `error`, or the end of a problem's type, such as `device/not-found`. */
  readonly code: string | undefined;

  constructor(message: string, field?: string, code?: string) {
    super(message);
    this.field = field;
    this.code = code?.replace(/^.*\/problems\//, "");
  }

  /** The last name in `field`, without an index. A form shows the error at the control of this name. */
  get fieldName(): string | undefined {
    return this.field?.match(/(\w+)(\[\d+\])?$/)?.[1];
  }
}

/** A request got no reply. */
export class Unreachable extends Error {
  constructor() {
    super("Kontor cannot be reached. Check your connection.");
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

// An access token lasts an hour.
const RENEW_AFTER_MS = 55 * 60 * 1000;

/** Caches an access token, and calls `obtain` for a new one shortly before it expires. */
export function cacheToken(obtain: () => Promise<string>): Tokens {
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

/** Sends a request, and repeats it once with a new token after a 401. That is safe, because a 401 changes nothing. */
export async function fetchWithToken(
  tokens: Tokens,
  url: RequestInfo | URL,
  init: RequestInit = {},
): Promise<Response> {
  const send = async (): Promise<Response> => {
    const headers = new Headers(init.headers);
    headers.set("Authorization", `Bearer ${await tokens.current()}`);
    return fetchOrExplain(url, { ...init, headers });
  };
  const response = await send();
  if (!(await isUnauthorized(response))) return response;
  tokens.forget();
  return send();
}

/** Calls `fetch`, and replaces its network error with one that a user can read. */
export async function fetchOrExplain(url: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  return fetch(url, init).catch((error: unknown) => {
    throw error instanceof TypeError ? new Unreachable() : error;
  });
}

export async function userRoute<Reply>(tokens: Tokens, method: string, path: string, body?: object): Promise<Reply> {
  const response = await fetchWithToken(tokens, `/api/user${path}`, asJson(method, body));
  const reply = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Refusal(reply.detail, reply.field, reply.type);
  return reply;
}

export function asJson(method: string, body: object | undefined): RequestInit {
  return { method, headers: { "Content-Type": "application/json" }, body: body && JSON.stringify(body) };
}

/** Detects a refused token. GraphQL can report one in the body of an HTTP 200 reply. */
async function isUnauthorized(response: Response): Promise<boolean> {
  if (response.status === 401) return true;
  if (!response.headers.get("Content-Type")?.includes("json")) return false;
  const { errors }: GraphqlReply<unknown> = await response.clone().json();
  return errors?.[0]?.extensions?.status === 401;
}
