// The push services of Chrome, other Chromium builds, Firefox, Safari and Edge.
const KNOWN_HOST =
  /^(fcm\.googleapis\.com|jmt17\.google\.com|updates\.push\.services\.mozilla\.com|[a-z0-9-]+\.push\.apple\.com|[a-z0-9-]+\.notify\.windows\.com)$/;

/** A caller chooses the endpoint, so without this they could have the Worker post to any address. */
export function isKnownPushService(endpoint: string): boolean {
  const url = URL.parse(endpoint);
  return url?.protocol === "https:" && !url.username && !url.password && KNOWN_HOST.test(url.host);
}
