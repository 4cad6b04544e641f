import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import { selectAccount } from "../../../core/ledger/accounts.ts";
import { accounts, transactions } from "../../../core/ledger/tables.ts";
import { NotifierConnection } from "../../../core/live/notifier-connection.ts";
import { Signal } from "../../../core/live/signal.ts";
import type { TransactionFilter } from "../../../generated/public.ts";
import { type CustomerContext, renewContext } from "../../../platform/context.ts";
import { filterToSql } from "../../../platform/filter.ts";
import { Problem, unauthorized } from "../../../platform/problem.ts";
import { onlyRow, orm } from "../../../platform/query.ts";
import { onEnd } from "../../../platform/streams.ts";
import { filterColumns } from "../conditions.ts";
import { columnsFor, type TransactionView } from "../view.ts";

const TRANSACTIONS_PER_READ = 100;
const RETRY_MS = 1_000;
const MAX_FAILURES_IN_A_ROW = 30;

interface SubscriberContext extends CustomerContext {
  readonly token: { readonly expiresAt: Date };
}

interface News {
  readonly found: TransactionView[];
  /** All up to here has been seen, whether or not it matched. */
  readonly sequence: number;
}

/**
 * Each transaction that is booked from now on. The bell only says when to look; what is new comes from Postgres, by the
 * account's gapless sequence, so that none is missed, repeated or out of order however rings are lost or doubled.
 */
export async function followTransactions(
  ctx: SubscriberContext,
  filter: TransactionFilter | null | undefined,
  fields: ReadonlySet<string>,
): Promise<AsyncIterableIterator<TransactionView>> {
  const wanted = filterToSql(filter, filterColumns);
  const start = await startListening(ctx);
  const line = NotifierConnection.of(ctx);
  await line.connect();

  const alarm = new Signal();
  const stopListening = line.listen(() => alarm.ring());
  const stream = follow(ctx, start, alarm, async (after) => {
    await line.connect();
    return readNews(ctx, after, wanted, fields);
  });
  return onEnd(stream, () => {
    alarm.stop();
    stopListening();
  });
}

async function* follow(
  { token }: SubscriberContext,
  start: number,
  alarm: Signal,
  look: (after: number) => Promise<News>,
): AsyncGenerator<TransactionView, undefined> {
  const msLeft = (): number => token.expiresAt.getTime() - Date.now();
  let seen = start;
  let failures = 0;

  while (!alarm.isStopped) {
    if (msLeft() <= 0) throw unauthorized();
    const news = await look(seen).catch((error: unknown) => {
      const mayPass = !(error instanceof Problem) || error.status === 503;
      failures += 1;
      if (!mayPass || failures >= MAX_FAILURES_IN_A_ROW) throw error;
    });
    if (!news) {
      await alarm.wait(RETRY_MS);
      continue;
    }

    failures = 0;
    seen = news.sequence;
    yield* news.found;
    if (news.found.length < TRANSACTIONS_PER_READ) await alarm.wait(msLeft());
  }
}

/** Under the account's lock, so that every booking is either before this point or rings the bell. */
async function startListening({ db, customerId, token }: SubscriberContext): Promise<number> {
  const listenedUntil = sql`greatest(${accounts.listenedUntil}, ${token.expiresAt.toISOString()})`;
  const [rows] = await db.commit([
    orm
      .update(accounts)
      .set({ listenedUntil })
      .where(eq(accounts.id, customerId))
      .returning({ sequence: accounts.lastSequence }),
  ]);
  return onlyRow(rows).sequence;
}

async function readNews(
  subscriber: SubscriberContext,
  after: number,
  wanted: SQL | undefined,
  fields: ReadonlySet<string>,
): Promise<News> {
  // Each read checks the grant again.
  const ctx = renewContext(subscriber);
  const { customerId } = subscriber;

  const [account, found] = await ctx.db.readAll([
    selectAccount({ id: customerId }),
    orm
      .select(columnsFor(fields))
      .from(transactions)
      .where(and(eq(transactions.accountId, customerId), gt(transactions.sequence, after), wanted))
      .orderBy(transactions.sequence)
      .limit(TRANSACTIONS_PER_READ),
  ]);
  return { found, sequence: found[TRANSACTIONS_PER_READ - 1]?.sequence ?? onlyRow(account).lastSequence };
}
