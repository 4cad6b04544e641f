import { invalid } from "../../platform/problem.ts";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
// These names are reserved for local use (RFC 6761, 6762, 7686 and 8375), or are commonly used so.
const LOCAL_NAME = /\.(localhost|localdomain|local|internal|intranet|lan|home|corp|private|arpa|onion|test|invalid)$/;
// The URL parser has already rewritten every spelling of an IP address, and those end in a digit or a bracket.
const DOMAIN_NAME = /^([a-z0-9_-]+\.)+[a-z][a-z0-9-]*$/;

/** Returns the URL in its normal form, unless a webhook there could reach something that is not on the internet. */
export function checkWebhookUrl(typed: string, allowsLoopback: boolean): string {
  const url = URL.parse(typed);
  if (!url) throw invalid("url", "must be a whole URL, such as https://app.example.com/webhooks.");
  if (url.username || url.password) throw invalid("url", "must not hold a user name or a password.");
  if (url.hash) throw invalid("url", "must not have a fragment.");

  const host = url.hostname.replace(/\.$/, "");
  if (allowsLoopback && LOOPBACK.test(host) && /^https?:$/.test(url.protocol)) return url.href;

  const exception = allowsLoopback ? " This sandbox also takes http on localhost and 127.0.0.1." : "";
  if (url.protocol !== "https:") throw invalid("url", `must start with https://.${exception}`);
  if (!DOMAIN_NAME.test(host) || LOCAL_NAME.test(host)) {
    throw invalid("url", `must name a public host, and not an IP address or a local name.${exception}`);
  }
  return url.href;
}
