// These are the push services of Chrome, other Chromium builds, Firefox, Safari and Edge.
const KNOWN_HOST =
  /^(fcm\.googleapis\.com|jmt17\.google\.com|updates\.push\.services\.mozilla\.com|[a-z0-9-]+\.push\.apple\.com|[a-z0-9-]+\.notify\.windows\.com)$/;

/** Checks that an endpoint is at a known push service. Otherwise a caller could make the Worker post to any address. */
export function isKnownPushService(endpoint: string): boolean {
  const url = URL.parse(endpoint);
  return url?.protocol === "https:" && !url.username && !url.password && KNOWN_HOST.test(url.host);
}
