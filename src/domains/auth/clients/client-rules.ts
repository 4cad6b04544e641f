import type { CreateClientInput } from "../../../generated/public.ts";
import type { Context } from "../../../platform/context.ts";
import { invalid } from "../../../platform/problem.ts";
import type { Client } from "../tables.ts";
import { checkRedirectUri, type RedirectUris } from "./redirect-uri.ts";

const BUILT_IN_NAMES = ["Kontor console", "Kontor playground", "Kontor device page", "Sandbox"];
// These Cyrillic and Greek letters, and digits, look like the Latin letters below them.
const LOOKALIKES = "авсԁеһнікморѕтхуαβεικνορτυχ01l";
const LATIN_FORMS = "abcdehhikmopstxyabeiknoptuxoii";

/** Refuses a name that would pass for one of Kontor's own pages. Only the operator may use the bank's name. */
export function checkClientName({ actor, config }: Context, name: string): void {
  const banksNames = ["Kontor", config.bankName, `${config.bankName} console`];
  const reserved = [...BUILT_IN_NAMES, ...(actor.type === "OPERATOR" ? [] : banksNames)];
  if (reserved.map(skeletonOf).includes(skeletonOf(name))) {
    throw invalid("client.name", "is reserved for the bank's own apps.");
  }
}

/** Reduces a name to what a reader sees at a glance, without case, accents, spaces or punctuation. */
function skeletonOf(name: string): string {
  const characters =
    name
      .normalize("NFKD")
      .toLowerCase()
      .match(/[\p{L}\p{N}]/gu) ?? [];
  return characters.map((character) => LATIN_FORMS[LOOKALIKES.indexOf(character)] ?? character).join("");
}

/**
 * Returns the redirect URIs that the input leaves a client with. `redirectUris` replaces them all. `redirectUri` replaces
 * the first, and its null removes them all.
 */
export function readRedirectUris(
  { redirectUri, redirectUris }: Pick<CreateClientInput, "redirectUri" | "redirectUris">,
  before: RedirectUris = { redirectUri: null, moreRedirectUris: [] },
): RedirectUris {
  if (redirectUris != null) {
    if (redirectUri != null) throw invalid("client.redirectUris", "must not be given together with redirectUri.");
    for (const [index, uri] of redirectUris.entries()) checkRedirectUri(uri, `client.redirectUris[${index}]`);
    return toColumns(redirectUris);
  }
  if (redirectUri === undefined) return { redirectUri: before.redirectUri, moreRedirectUris: before.moreRedirectUris };
  if (redirectUri === null) return toColumns([]);
  checkRedirectUri(redirectUri, "client.redirectUri");
  return toColumns([redirectUri, ...before.moreRedirectUris]);
}

function toColumns(uris: readonly string[]): RedirectUris {
  const [redirectUri = null, ...moreRedirectUris] = new Set(uris);
  return { redirectUri, moreRedirectUris };
}

/**
 * Refuses a client with a grant type that could never give it a token. Release 0.1.0 took such clients, so this applies
 * only to calls that it did not have: those with `redirectUris`, and those for a client of the operator's.
 */
export function checkGrantTypes(
  client: Omit<Client, "createdAt">,
  input: Pick<CreateClientInput, "redirectUris">,
): void {
  if (client.ownerId !== null && input.redirectUris == null) return;
  const refuseIf = (isUseless: boolean, rule: string): void => {
    if (isUseless) throw invalid("client.grantTypes", rule);
  };
  const has = (type: Client["grantTypes"][number]): boolean => client.grantTypes.includes(type);

  refuseIf(has("AUTHORIZATION_CODE") && !client.redirectUri, "AUTHORIZATION_CODE needs a redirect URI.");
  refuseIf(has("CLIENT_CREDENTIALS") && !client.secretHash, "CLIENT_CREDENTIALS needs a secret.");
  refuseIf(has("PASSWORD") && client.strict, "PASSWORD is not for a strict client.");
  refuseIf(
    has("PASSWORD") && !client.ownerId && !client.trusted,
    "PASSWORD needs a client that has an owner or is trusted.",
  );
  refuseIf(
    has("REFRESH_TOKEN") && !has("AUTHORIZATION_CODE") && !has("PASSWORD"),
    "REFRESH_TOKEN needs AUTHORIZATION_CODE or PASSWORD.",
  );
}
