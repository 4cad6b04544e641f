import { isRegistered, isWeb } from "../clients/redirect-uri.ts";
import type { UserScope } from "../scopes.ts";
import type { Client } from "../tables.ts";
import { oauthError } from "./oauth-error.ts";
import type { Parameters } from "./parameters.ts";
import { readCodeChallenge } from "./pkce.ts";
import { requestedScopes } from "./requested-scopes.ts";
import { requireGrantType } from "./token-response.ts";

/**
 * Says where and how the client gets its response. An error must not redirect until this has been validated (RFC 6749,
 * section 4.1.2.1).
 */
export interface ReturnAddress {
  readonly client: Client;
  readonly redirectUri: string;
  readonly state: string | undefined;
  readonly isWebMessage: boolean;
}

export interface AuthorizationRequest extends ReturnAddress {
  readonly scopes: UserScope[];
  readonly codeChallenge: string | null;
  /** It is true for `prompt=none`, which must be answered without showing a page. */
  readonly isSilent: boolean;
  /** The password must have been entered at most this long ago. It is 0 for `prompt=login`. */
  readonly maxAgeSeconds: number | undefined;
  /** It is undefined if the request leaves the choice to the client's `confirmAtLogin`. */
  readonly skipMfa: boolean | undefined;
}

export function readReturnAddress(client: Client | undefined, parameters: Parameters): ReturnAddress {
  if (!client) throw oauthError("invalid_request", "client_id is not a known client.");
  if (!client.redirectUri) throw oauthError("invalid_request", "The client has no redirect_uri registered.");

  const redirectUri = parameters.required("redirect_uri");
  if (!isRegistered(client, redirectUri)) {
    throw oauthError("invalid_request", "redirect_uri is not one that is registered for the client.");
  }
  const isWebMessage = parameters.optional("response_mode") === "web_message";
  if (isWebMessage && !isWeb(new URL(redirectUri)))
    throw oauthError("invalid_request", "web_message needs an http or https redirect_uri.");

  const state = parameters.optional("state") ?? (parameters.has("state") ? "" : undefined);
  return { client, redirectUri, state, isWebMessage };
}

/** Validates an authorization request (RFC 6749, section 4.1.1). */
export function readAuthorizationRequest(address: ReturnAddress, parameters: Parameters): AuthorizationRequest {
  const { client, isWebMessage } = address;
  if (parameters.required("response_type") !== "code")
    throw oauthError("unsupported_response_type", "response_type must be code.");
  requireGrantType(client, "AUTHORIZATION_CODE");

  const prompts = parameters.optional("prompt")?.split(" ").filter(Boolean) ?? [];
  const isSilent = prompts.includes("none");
  if (isSilent && prompts.length > 1) throw oauthError("invalid_request", "prompt=none must stand alone.");
  if (isWebMessage && !isSilent) throw oauthError("invalid_request", "response_mode=web_message needs prompt=none.");
  if (!isWebMessage && (parameters.optional("response_mode") ?? "query") !== "query") {
    throw oauthError("invalid_request", "response_mode must be query or web_message.");
  }

  const scopes = requestedScopes(parameters.optional("scope"), client.scopes);
  return {
    ...address,
    scopes,
    codeChallenge: readCodeChallenge(client, parameters),
    isSilent,
    maxAgeSeconds: readMaxAge(parameters, prompts),
    skipMfa: readSkipMfa(parameters),
  };
}

/** Tells whether the login pages ask for a second factor. */
export function asksForSecondFactor({ client, skipMfa }: AuthorizationRequest): boolean {
  return skipMfa === undefined ? client.confirmAtLogin : !skipMfa;
}

/** Reads the two ways to ask for a fresh login (OpenID Connect Core, section 3.1.2.1). */
function readMaxAge(parameters: Parameters, prompts: readonly string[]): number | undefined {
  const maxAge = parameters.optional("max_age");
  if (maxAge !== undefined && !/^\d{1,15}$/.test(maxAge)) {
    throw oauthError("invalid_request", "max_age must be a whole number of seconds.");
  }
  if (prompts.includes("login") || prompts.includes("select_account")) return 0;
  return maxAge === undefined ? undefined : Number(maxAge);
}

function readSkipMfa(parameters: Parameters): boolean | undefined {
  const value = parameters.optional("skip_mfa")?.toLowerCase();
  if (value === undefined) return undefined;
  if (value !== "true" && value !== "false") throw oauthError("invalid_request", "skip_mfa must be true or false.");
  return value === "true";
}
