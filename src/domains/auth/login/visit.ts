import type { Refusals } from "../../../platform/neon.ts";
import { orm, type Query } from "../../../platform/query.ts";
import { oauthError } from "../oauth/oauth-error.ts";
import { type Visit, visits } from "./tables.ts";

export function updateVisit(
  loginId: string,
  clientId: string,
  progress: Partial<Omit<Visit, "loginId" | "clientId">>,
): Query {
  return orm
    .insert(visits)
    .values({ loginId, clientId, ...progress })
    .onConflictDoUpdate({ target: [visits.loginId, visits.clientId], set: progress });
}

/** The user can log out, and the owner can delete the client, in the middle of any step. */
export const visitRefusals: Refusals = {
  visits_login_id_logins_id_fk: () => oauthError("login_required", "The login has ended."),
  visits_client_id_clients_id_fk: () => oauthError("invalid_request", "client_id is not a known client."),
};
