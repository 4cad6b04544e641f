import type { ScopeType } from "../../generated/public.ts";
import { invalid } from "../../platform/problem.ts";

/** A scope as OAuth spells it. */
export type Scope = Lowercase<ScopeType>;
export type UserScope = Exclude<Scope, "admin">;

export const USER_SCOPES: readonly UserScope[] = [
  "users",
  "accounts",
  "transactions",
  "transfers",
  "statements",
  "clients",
  "offline",
  "subscriptions",
];

export function toScope(scope: ScopeType): Scope {
  return scope.toLowerCase() as Scope;
}

export function toScopeType(scope: Scope): ScopeType {
  return scope.toUpperCase() as ScopeType;
}

export function toUserScopes(scopes: readonly ScopeType[], field: string): UserScope[] {
  if (scopes.includes("ADMIN")) throw invalid(field, "must not hold ADMIN, which only the built-in client has.");
  return [...new Set(scopes)].map(toScope) as UserScope[];
}

/** What is left of a token's scopes under its client's present ones. */
export function stillAllowed(held: readonly Scope[], clientScopes: readonly UserScope[]): Scope[] {
  return held.filter((scope) => scope !== "admin" && clientScopes.includes(scope));
}
