import pg from "pg";
import { expect } from "vitest";

// A connection also counts when it waits for one that waits for us.
const WAITERS = `
  with recursive waiters (pid) as (
    select pg_backend_pid()
    union
    select request.pid from pg_locks as request, waiters
    where not request.granted and waiters.pid = any (pg_blocking_pids(request.pid))
  )
  select pid from waiters where pid <> pg_backend_pid()`;

/**
 * Forces a race. It takes a lock, and starts each call once the one before it waits in Postgres. When all of them wait,
 * it runs `meanwhile` and releases the lock. It returns the calls' promises.
 *
 * Lock what the calls write, so that each has done its reads before any commits. Use few calls, as each holds one of
 * the bank's ten connections, and lock a whole table only in a private bank.
 *
 * @example
 * await outcomes(await raceBehindLock(bank, rowLock("transfers", id), [run, cancel]));
 */
export async function raceBehindLock(bank, lock, calls, meanwhile = async () => {}) {
  const holder = new pg.Client(bank.databaseUrl);
  await holder.connect();
  try {
    await holder.query(`begin; ${lock}`);
    const started = [];
    for (const call of calls) {
      const result = call();
      // The caller handles a refusal, but only after the lock is released.
      result.catch(() => {});
      started.push(result);
      await expect
        .poll(async () => (await holder.query(WAITERS)).rowCount, { message: "calls that wait for the lock" })
        .toBe(started.length);
    }
    await meanwhile();
    return started;
  } finally {
    await holder.end();
  }
}

/** SQL that blocks changes to a row. Reads and foreign key checks still go through. */
export const rowLock = (table, id, column = "id") =>
  `select from ${table} where ${column} = ${pg.escapeLiteral(id)} for no key update`;
