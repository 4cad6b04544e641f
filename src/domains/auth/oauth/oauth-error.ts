import { Problem } from "../../../platform/problem.ts";

export type OAuthErrorCode =
  | "invalid_request"
  | "invalid_client"
  | "invalid_grant"
  | "invalid_scope"
  | "unauthorized_client"
  | "unsupported_grant_type"
  | "unsupported_response_type"
  | "access_denied"
  | "login_required"
  | "consent_required";

export function oauthError(code: OAuthErrorCode, description: string): Problem {
  return new Problem(`oauth/${code}`, description);
}

/** Converts a problem to the error format of RFC 6749, section 5.2, whose description allows only part of ASCII. */
export function toOAuthError(problem: Problem): { error: string; error_description: string } {
  return { error: errorCode(problem), error_description: problem.message.replace(/[^\x20-\x7e]|["\\]/g, "'") };
}

function errorCode({ code, status }: Problem): string {
  if (code.startsWith("oauth/")) return code.slice("oauth/".length);
  if (status === 429 || status === 503) return "temporarily_unavailable";
  return status === 500 ? "server_error" : "invalid_request";
}
