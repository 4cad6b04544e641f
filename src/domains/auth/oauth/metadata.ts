import { USER_SCOPES } from "../scopes.ts";
import { GRANT_TYPES } from "./token-request.ts";

const CLIENT_AUTHENTICATION = ["client_secret_basic", "client_secret_post", "none"];

/** Returns the authorization server's metadata (RFC 8414, section 2). */
export function serverMetadata(issuer: string): object {
  return {
    issuer,
    authorization_endpoint: `${issuer}/api/oauth/authorize`,
    token_endpoint: `${issuer}/api/oauth/token`,
    revocation_endpoint: `${issuer}/api/oauth/revoke`,
    end_session_endpoint: `${issuer}/api/oauth/logout`,
    scopes_supported: USER_SCOPES,
    response_types_supported: ["code"],
    response_modes_supported: ["query", "web_message"],
    grant_types_supported: GRANT_TYPES,
    code_challenge_methods_supported: ["S256"],
    token_endpoint_auth_methods_supported: CLIENT_AUTHENTICATION,
    revocation_endpoint_auth_methods_supported: CLIENT_AUTHENTICATION,
    authorization_response_iss_parameter_supported: true,
    ui_locales_supported: ["en", "de"],
  };
}
