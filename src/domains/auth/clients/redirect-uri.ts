import { invalid } from "../../../platform/problem.ts";
import type { Client } from "../tables.ts";

export type RedirectUris = Pick<Client, "redirectUri" | "moreRedirectUris">;

const LOOPBACK_HOSTS = new Set(["localhost", "127.0.0.1", "[::1]"]);
// A browser handles these schemes itself, and does not hand them to an app.
const BROWSER_SCHEMES = /^(javascript|vbscript|data|blob|file|filesystem|about|view-source|ftp|wss?):$/;
const PLAIN_HOST = /^([a-z0-9._-]+|\[[0-9a-f:]+\])$/;

export function checkRedirectUri(uri: string, field: string): void {
  const url = /^[\x21-\x7e]+$/.test(uri) ? URL.parse(uri) : null;
  if (!url) throw invalid(field, "must be an absolute URI in ASCII, without spaces.");
  // RFC 6749, section 3.1.2 forbids a fragment.
  if (uri.includes("#")) throw invalid(field, "must not have a fragment.");
  if (url.username || url.password) throw invalid(field, "must not hold a user name or password.");
  if (isWeb(url) && !PLAIN_HOST.test(url.hostname)) throw invalid(field, "must name one host, without wildcards.");
  if (BROWSER_SCHEMES.test(url.protocol) || (url.protocol === "http:" && !isLoopback(url))) {
    throw invalid(field, "must be https, http on localhost, or an app's own scheme.");
  }
}

export function redirectUrisOf({ redirectUri, moreRedirectUris }: RedirectUris): string[] {
  return redirectUri === null ? [] : [redirectUri, ...moreRedirectUris];
}

/** Tells whether the URI is one of the client's. An app on loopback may use any port (RFC 8252, section 7.3). */
export function isRegistered(client: Client, requested: string): boolean {
  const withoutPort = (uri: string): string => uri.replace(/^(http:\/\/(?:[^/:?]+|\[::1\])):\d{1,5}(?=[/?]|$)/, "$1");
  return redirectUrisOf(client).some((registered) =>
    isLoopback(new URL(registered))
      ? URL.canParse(requested) && isSameUri(withoutPort(registered), withoutPort(requested))
      : isSameUri(registered, requested),
  );
}

/** Compares two URIs exactly, except that a web URI's empty path equals `/` (RFC 3986, section 6.2.3). */
export function isSameUri(one: string, other: string): boolean {
  const withPath = (uri: string): string => uri.replace(/^(https?:\/\/[^/?#]+)(?=\?|$)/, "$1/");
  return withPath(one) === withPath(other);
}

export function isWeb(url: URL): boolean {
  return url.protocol === "https:" || url.protocol === "http:";
}

export function isLoopback(url: URL): boolean {
  return url.protocol === "http:" && LOOPBACK_HOSTS.has(url.hostname);
}
