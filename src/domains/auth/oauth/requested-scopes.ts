import type { Scope } from "../scopes.ts";
import { oauthError } from "./oauth-error.ts";

/** Returns the requested scopes, or all allowed scopes if there is no `scope` parameter (RFC 6749, section 3.3). */
export function requestedScopes<Allowed extends Scope>(
  parameter: string | undefined,
  allowed: readonly Allowed[],
): Allowed[] {
  if (parameter === undefined) return [...allowed];

  const requested = [...new Set(parameter.split(" ").filter(Boolean).map(fromAlias))];
  const refused = requested.find((scope) => !allowed.includes(scope as Allowed));
  if (refused !== undefined) {
    throw oauthError("invalid_scope", `scope may hold only: ${allowed.join(" ")}. It holds: ${refused.slice(0, 40)}.`);
  }
  return requested as Allowed[];
}

/** OpenID Connect libraries ask for a refresh token under another name. */
function fromAlias(scope: string): string {
  return scope === "offline_access" ? "offline" : scope;
}
