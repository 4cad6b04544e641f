import { readStream } from "../../../platform/body.ts";
import type { PayeeProvider } from "../../../platform/config.ts";

export interface ProviderConnection {
  readonly provider: PayeeProvider;
  /** With this binding, Cloudflare presents the operator's client certificate. */
  readonly certificate: Fetcher | undefined;
  readonly signal: AbortSignal;
}

/** Its message is safe to log, because it holds nothing that the provider wrote. */
export class ProviderFailure extends Error {
  readonly status: number | undefined;

  constructor(reason: string, status?: number) {
    super(reason);
    this.status = status;
  }
}

const MAX_REPLY_BYTES = 32 * 1024;
const RENEW_EARLY_SECONDS = 30;

// An access token belongs to the deployment and not to a request, so each isolate keeps it until it expires.
const accessTokens = new WeakMap<PayeeProvider, { readonly token: string; readonly renewAt: number }>();

/** Posts to the provider, and returns the JSON object of a 200. */
export async function post(
  { certificate, signal }: ProviderConnection,
  url: string,
  request: { headers?: Record<string, string>; body: string | URLSearchParams },
): Promise<Record<string, unknown>> {
  // A redirect would take the name and the credentials to another address.
  const init = { ...request, method: "POST", redirect: "manual", signal } as const;
  const response = await (certificate ? certificate.fetch(url, init) : fetch(url, init));

  const [sentId, echoedId] = [request.headers?.["X-Request-ID"], response.headers.get("X-Request-ID")];
  if (response.status !== 200 || (sentId && echoedId && echoedId.toLowerCase() !== sentId)) {
    // An unread body would hold one of the Worker's six connections.
    await response.body?.cancel();
    throw new ProviderFailure(response.status === 200 ? "malformed" : "refused", response.status);
  }
  try {
    return { ...JSON.parse(new TextDecoder().decode(await readStream(response.body, MAX_REPLY_BYTES))) };
  } catch {
    throw new ProviderFailure("malformed");
  }
}

/** Returns the fixed token, or one from OAuth's client credentials grant. A provider may need neither. */
export async function tokenFor(connection: ProviderConnection): Promise<string | undefined> {
  const { provider } = connection;
  if (!provider.oauth) return provider.token;
  const kept = accessTokens.get(provider);
  if (kept && Date.now() < kept.renewAt) return kept.token;

  const { tokenUrl, clientId, clientSecret, scope } = provider.oauth;
  const body = new URLSearchParams({
    grant_type: "client_credentials",
    client_id: clientId,
    ...(clientSecret && { client_secret: clientSecret }),
    ...(scope && { scope }),
  });
  const reply = await post(connection, tokenUrl, { body }).catch((error: unknown) => {
    throw new ProviderFailure("no-token", error instanceof ProviderFailure ? error.status : undefined);
  });
  const token = reply.access_token;
  if (typeof token !== "string" || !/^[!-~]+$/.test(token)) throw new ProviderFailure("no-token");
  accessTokens.set(provider, { token, renewAt: Date.now() + (Number(reply.expires_in) - RENEW_EARLY_SECONDS) * 1000 });
  return token;
}

/** Forgets the access token, and tells whether there was one. */
export function forgetToken({ provider }: ProviderConnection): boolean {
  return accessTokens.delete(provider);
}
