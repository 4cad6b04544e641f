import type { NeonHttpDatabase } from "drizzle-orm/neon-http";
import { type Connection, isDeadlock, type Refusals, translateFailure } from "./neon.ts";
import type { Statement } from "./statement.ts";

export type Results<Statements extends readonly Statement[]> = {
  -readonly [Index in keyof Statements]: Statements[Index]["_"]["result"];
};

/** A statement that must succeed before anything else that the request sends. */
export interface Precondition {
  readonly statement: Statement;
  readonly refusals: Refusals;
}

interface ReadQueue {
  readonly statements: Statement[];
  readonly refusals: Refusals;
  readonly results: Promise<unknown[]>;
}

type CommitListener = (statements: readonly Statement[], results: readonly unknown[]) => void;

const DEADLOCK_RETRIES = 2;

/** One request's way to Postgres. Each batch is one round trip and one atomic transaction. */
export class Database {
  roundTrips = 0;
  waitedMs = 0;

  readonly #connection: Connection;
  readonly #requestId: string;
  readonly #onCommit: CommitListener;
  readonly #shared = new Map<string, Promise<unknown>>();
  #queue: ReadQueue | undefined;
  #precondition: Precondition | undefined;
  #preconditionFailure: Error | undefined;

  constructor(connection: Connection, requestId: string, onCommit: CommitListener) {
    this.#connection = connection;
    this.#requestId = requestId;
    this.#onCommit = onCommit;
  }

  /** Everything that is queued before the next `await` travels together. */
  read<Result>(statement: Statement<Result>, refusals?: Refusals): Promise<Result> {
    this.#queue ??= this.#openQueue();
    Object.assign(this.#queue.refusals, refusals);
    const index = this.#queue.statements.push(statement) - 1;
    return this.#queue.results.then((results) => results[index] as Result);
  }

  /** Lets sibling fields share one load. A commit forgets it. */
  shared<Result>(key: string, load: () => Promise<Result>): Promise<Result> {
    if (!this.#shared.has(key)) this.#shared.set(key, load());
    return this.#shared.get(key) as Promise<Result>;
  }

  /** All of the statements take effect, or none. An UPDATE that matches no row is no failure: guard it with `refuse()`. */
  async commit<const Statements extends readonly Statement[]>(
    statements: Statements,
    refusals: Refusals = {},
  ): Promise<Results<Statements>> {
    this.#shared.clear();
    const results = await this.#send(this.#connection.writer, statements, refusals);
    this.#onCommit(statements, results);
    return results as Results<Statements>;
  }

  /** Commits, and in the same trip reads what the statements have left behind. */
  async commitAndRead<Result>(
    statements: readonly Statement[],
    read: Statement<Result>,
    refusals?: Refusals,
  ): Promise<Result> {
    return (await this.commit([...statements, read], refusals)).at(-1) as Result;
  }

  /** The precondition opens the request's first batch, and so costs no trip of its own. */
  require(precondition: Precondition): void {
    this.#precondition = precondition;
  }

  /** Throws unless the precondition held, sending it alone if nothing else has carried it. */
  async enforcePrecondition(): Promise<void> {
    if (this.#precondition) await this.#send(this.#connection.reader, [], {});
  }

  #openQueue(): ReadQueue {
    const statements: Statement[] = [];
    const refusals = {};
    const results = Promise.resolve().then(() => {
      this.#queue = undefined;
      return this.#send(this.#connection.reader, statements, refusals);
    });
    return { statements, refusals, results };
  }

  async #send(client: NeonHttpDatabase, statements: readonly Statement[], refusals: Refusals): Promise<unknown[]> {
    if (this.#preconditionFailure) throw this.#preconditionFailure;
    const precondition = this.#precondition;
    const batch = precondition ? [precondition.statement, ...statements] : statements;

    try {
      const results = await this.#roundTrip(client, batch, DEADLOCK_RETRIES);
      this.#precondition = undefined;
      return precondition ? results.slice(1) : results;
    } catch (error) {
      const failure = translateFailure(error, { ...refusals, ...precondition?.refusals }, this.#requestId);
      const reason = (error as { constraint?: string }).constraint;
      // It runs first: a refusal of a later statement proves that it held, and anything else leaves it unproven.
      if (reason !== undefined && !precondition?.refusals[reason]) this.#precondition = undefined;
      else if (precondition) this.#preconditionFailure = failure;
      throw failure;
    }
  }

  async #roundTrip(client: NeonHttpDatabase, batch: readonly Statement[], retries: number): Promise<unknown[]> {
    const startedAt = Date.now();
    this.roundTrips += 1;
    try {
      return await client.batch(batch as [Statement]);
    } catch (error) {
      // Postgres has rolled back the deadlock's victim, so sending it again cannot do anything twice.
      if (isDeadlock(error) && retries > 0) return this.#roundTrip(client, batch, retries - 1);
      throw error;
    } finally {
      this.waitedMs += Date.now() - startedAt;
    }
  }
}
