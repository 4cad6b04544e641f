import { callerAddress } from "../../../platform/caller-address.ts";
import type { Context } from "../../../platform/context.ts";

// The first match counts, because most browsers also name those that they descend from.
const BROWSERS = { Edge: /Edg/, Opera: /OPR/, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ };
const SYSTEMS = {
  Android: /Android/,
  iOS: /iPhone|iPad/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

/** Returns what helps a user to recognise a login. It uses only our own words, and none of the caller's text. */
export function describeBrowser(ctx: Context): { browser: string | null; address: string | null } {
  const agent = ctx.invocation.headers.get("User-Agent") ?? "";
  const names = [BROWSERS, SYSTEMS].map((known) => Object.entries(known).find(([, sign]) => sign.test(agent))?.[0]);
  return { browser: names.filter(Boolean).join(", ") || null, address: callerAddress(ctx) };
}
