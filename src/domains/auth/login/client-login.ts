import type { Refusals } from "../../../platform/neon.ts";
import { orm, type Query } from "../../../platform/query.ts";
import { oauthError } from "../oauth/oauth-error.ts";
import { type ClientLogin, clientLogins } from "./tables.ts";

export function updateClientLogin(
  loginId: string,
  clientId: string,
  progress: Partial<Omit<ClientLogin, "loginId" | "clientId">>,
): Query {
  return orm
    .insert(clientLogins)
    .values({ loginId, clientId, ...progress })
    .onConflictDoUpdate({ target: [clientLogins.loginId, clientLogins.clientId], set: progress });
}

/** These arise when the user logs out, or the owner deletes the client, in the middle of a step. */
export const clientLoginRefusals: Refusals = {
  visits_login_id_logins_id_fk: () => oauthError("login_required", "The login has ended."),
  visits_client_id_clients_id_fk: () => oauthError("invalid_request", "client_id is not a known client."),
};
