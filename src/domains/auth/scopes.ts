import type { ScopeType } from "../../generated/public.ts";
import { invalid } from "../../platform/problem.ts";

/** OAuth spells a scope in lower case, and GraphQL in upper case. */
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
  "change_request",
  "card_fraud",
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

/** Returns those of a token's scopes that its client still has. */
export function stillAllowed(held: readonly Scope[], clientScopes: readonly UserScope[]): Scope[] {
  return held.filter((scope) => scope !== "admin" && clientScopes.includes(scope));
}
