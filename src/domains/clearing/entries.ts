import { and, eq } from "drizzle-orm";
import type * as Admin from "../../generated/admin.ts";
import { asUuid } from "../../platform/columns.ts";
import type { Context } from "../../platform/context.ts";
import { type Page, type PagedList, readPage } from "../../platform/paging.ts";
import { orm, type Query } from "../../platform/query.ts";
import { type BankEntry, bankEntries } from "./tables.ts";

type EntryView = BankEntry & Admin.BankEntry;

const list: PagedList<EntryView> = {
  name: "bank-entries",
  at: bankEntries.importedAt,
  sequence: bankEntries.sequence,
  positionOf: (entry) => ({ at: entry.importedAt, sequence: entry.sequence }),
};

export function presentEntry(entry: BankEntry): EntryView {
  return { ...entry, amount: entry.amountCents, customerId: entry.accountId };
}

export function selectEntry(id: string): Query<BankEntry[]> {
  return orm
    .select()
    .from(bankEntries)
    .where(eq(bankEntries.id, asUuid(id)));
}

export async function findEntry({ db }: Context, id: string): Promise<EntryView | undefined> {
  return (await db.read(selectEntry(id))).map(presentEntry)[0];
}

export function listEntries({ db }: Context, args: Partial<Admin.QueryBankEntriesArgs>): Promise<Page<EntryView>> {
  const { status, customerId } = args;
  const hasStatus = status == null ? undefined : eq(bankEntries.status, status);
  const isTheirs = customerId == null ? undefined : eq(bankEntries.accountId, asUuid(customerId));
  return readPage(list, args, async ({ where, orderBy, limit }) => {
    const wanted = orm
      .select()
      .from(bankEntries)
      .where(and(hasStatus, isTheirs, where));
    return (await db.read(wanted.orderBy(...orderBy).limit(limit))).map(presentEntry);
  });
}
