import type { Env } from "./env.ts";
import { Problem } from "./problem.ts";

export interface Config {
  readonly isSandbox: boolean;
  readonly databaseUrl: string;
  /** Where Neon's HTTP protocol is served, when that is not Neon. */
  readonly neonEndpoint: string | undefined;
  readonly adminSecret: string;
  /** The current secret first, then the retired ones, which only verify. */
  readonly signingSecrets: readonly [string, ...string[]];
  /** The Bankleitzahl in generated IBANs. */
  readonly bankCode: string;
  readonly autoSettle: boolean;
  readonly rateLimits: boolean;
}

const MIN_SECRET_LENGTH = 32;
const MIN_DISTINCT_CHARACTERS = 10;
// German bank codes start with a clearing area from 1 to 8, so this one can be no real bank's.
const UNASSIGNED_BANK_CODE = "99990000";

export function readConfig(env: Env): Config {
  const isSandbox = oneOf("KONTOR_MODE", env.KONTOR_MODE, ["production", "sandbox"]) === "sandbox";
  const secret = isSandbox ? required : strongSecret;
  const retiredSecrets = env.PREVIOUS_SIGNING_SECRETS?.split(/\s+/).filter(Boolean) ?? [];

  const autoSettle = isOn("AUTO_SETTLE", env.AUTO_SETTLE, isSandbox);
  if (autoSettle && !isSandbox) throw misconfigured("AUTO_SETTLE", "can be on only in a sandbox");

  return {
    isSandbox,
    databaseUrl: postgresUrl("DATABASE_URL", env.DATABASE_URL),
    neonEndpoint: env.NEON_ENDPOINT || undefined,
    adminSecret: secret("ADMIN_SECRET", env.ADMIN_SECRET),
    signingSecrets: [
      secret("SIGNING_SECRET", env.SIGNING_SECRET),
      ...retiredSecrets.map((retired) => secret("PREVIOUS_SIGNING_SECRETS", retired)),
    ],
    bankCode: bankCode("BANK_CODE", env.BANK_CODE || UNASSIGNED_BANK_CODE),
    autoSettle,
    rateLimits: isOn("RATE_LIMITS", env.RATE_LIMITS, true),
  };
}

function misconfigured(setting: keyof Env, rule: string): Problem {
  return new Problem(503, "server/misconfigured", `The setting ${setting} ${rule}.`);
}

function required(setting: keyof Env, value: string | undefined): string {
  if (!value) throw misconfigured(setting, "is missing");
  return value;
}

function strongSecret(setting: keyof Env, value: string | undefined): string {
  const secret = required(setting, value);
  if (secret.length < MIN_SECRET_LENGTH || new Set(secret).size < MIN_DISTINCT_CHARACTERS) {
    throw misconfigured(setting, `is too weak: use at least ${MIN_SECRET_LENGTH} random characters`);
  }
  return secret;
}

function postgresUrl(setting: keyof Env, value: string | undefined): string {
  const url = required(setting, value);
  if (!/^postgres(ql)?:\/\/.+@.+\/.+/.test(url) || !URL.canParse(url)) {
    throw misconfigured(setting, "must look like postgres://user:password@host/database");
  }
  return url;
}

function bankCode(setting: keyof Env, value: string): string {
  if (!/^\d{8}$/.test(value)) throw misconfigured(setting, "must be eight digits");
  return value;
}

function oneOf(setting: keyof Env, value: string | undefined, choices: readonly string[]): string | undefined {
  if (value && !choices.includes(value)) throw misconfigured(setting, `must be ${choices.join(" or ")}`);
  return value || undefined;
}

function isOn(setting: keyof Env, value: string | undefined, byDefault: boolean): boolean {
  const choice = oneOf(setting, value, ["on", "off"]);
  return choice === undefined ? byDefault : choice === "on";
}
