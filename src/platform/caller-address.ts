import type { Context } from "./context.ts";

/** Returns the caller's IP address. Cloudflare overwrites this header, so a caller cannot forge it. */
export function callerAddress({ invocation }: Context): string | null {
  return invocation.headers.get("CF-Connecting-IP")?.slice(0, 45) ?? null;
}

/**
 * Returns the network by which limits count a caller: an IPv4 address, or the /64 of an IPv6 address.
 * One internet connection usually has a whole /64.
 */
export function callerNetwork(ctx: Context): string {
  const address = callerAddress(ctx) ?? "unknown";
  if (!address.includes(":")) return address;

  const [head = [], tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}
