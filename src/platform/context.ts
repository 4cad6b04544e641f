import { asUuid } from "./columns.ts";
import { type Config, readConfig } from "./config.ts";
import { Database } from "./database.ts";
import type { Env } from "./env.ts";
import { Keyring } from "./keyring.ts";
import { logFailure } from "./log.ts";
import { type Connection, connect } from "./neon.ts";
import type { Statement } from "./statement.ts";

/** What one request, cron run or side effect works with. */
export interface Context {
  readonly env: Env;
  readonly config: Config;
  readonly keys: Keyring;
  readonly db: Database;
  readonly invocation: Invocation;
}

export interface Invocation {
  readonly id: string;
  /** Where the caller reached us, such as `https://bank.example`. Empty in a cron run. */
  readonly origin: string;
  readonly headers: Headers;
  /** Keeps the Worker alive for work that outlasts the reply. */
  waitUntil(work: Promise<unknown>): void;
}

/** A context that acts for one customer. Their id is also their account's. */
export interface CustomerContext extends Context {
  readonly customerId: string;
}

type Effect<Result> = (ctx: Context, result: Result) => Promise<void>;

const deployments = new WeakMap<Env, { config: Config; keys: Keyring; connection: Connection }>();
const effects = new WeakMap<Statement, Effect<never>>();

export function createContext(env: Env, invocation: Invocation): Context {
  let deployment = deployments.get(env);
  if (!deployment) {
    const config = readConfig(env);
    deployment = { config, keys: new Keyring(config.signingSecrets), connection: connect(config) };
    deployments.set(env, deployment);
  }

  const db = new Database(deployment.connection, invocation.id, (statements, results) => {
    for (const [index, statement] of statements.entries()) {
      const effect = effects.get(statement)?.(createContext(env, invocation), results[index] as never);
      if (effect) invocation.waitUntil(effect.catch((error) => logFailure("effect-failed", error, invocation.id)));
    }
  });
  return { env, config: deployment.config, keys: deployment.keys, db, invocation };
}

export function actingFor(ctx: Context, customerId: string): CustomerContext {
  return { ...ctx, customerId: asUuid(customerId) };
}

/** Ties a side effect to a statement: it starts once that has committed, and never holds up or fails the reply. */
export function afterCommit<Result>(statement: Statement<Result>, effect: Effect<Result>): Statement<Result> {
  effects.set(statement, effect);
  return statement;
}
