import type { Context } from "./context.ts";

/** Cloudflare sets this header, and overwrites a caller's own. */
export function callerAddress({ invocation }: Context): string | null {
  return invocation.headers.get("CF-Connecting-IP")?.slice(0, 45) ?? null;
}

/** What limits count by. One subscriber has a whole /64 of IPv6 addresses, so that counts as one. */
export function callerNetwork(ctx: Context): string {
  const address = callerAddress(ctx) ?? "unknown";
  if (!address.includes(":")) return address;

  const [head = [], tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}
