import { eq } from "drizzle-orm";
import type { PaymentFile } from "../../../generated/admin.ts";
import { asUuid } from "../../../platform/columns.ts";
import type { Context } from "../../../platform/context.ts";
import { type Page, type PageArguments, type PagedList, readPage } from "../../../platform/paging.ts";
import { notFound } from "../../../platform/problem.ts";
import { orm } from "../../../platform/query.ts";
import { paymentFiles } from "./tables.ts";

type FileSummary = Omit<typeof paymentFiles.$inferSelect, "xml" | "sequence">;

const list: PagedList<PaymentFile & Pick<typeof paymentFiles.$inferSelect, "createdAt" | "sequence">> = {
  name: "payment-files",
  at: paymentFiles.createdAt,
  sequence: paymentFiles.sequence,
  positionOf: (file) => ({ at: file.createdAt, sequence: file.sequence }),
};

export function presentFile({ invocation }: Context, { totalCents, ...file }: FileSummary): PaymentFile {
  return { ...file, total: totalCents, url: `${invocation.origin}/api/admin/payment-files/${file.id}` };
}

export function listPaymentFiles(ctx: Context, args: PageArguments): Promise<Page<PaymentFile>> {
  const { id, sequence, createdAt, paymentCount, totalCents } = paymentFiles;
  return readPage(list, args, async ({ where, orderBy, limit }) => {
    const files = orm.select({ id, sequence, createdAt, paymentCount, totalCents }).from(paymentFiles);
    const rows = await ctx.db.read(
      files
        .where(where)
        .orderBy(...orderBy)
        .limit(limit),
    );
    return rows.map((row) => ({ ...presentFile(ctx, row), createdAt: row.createdAt, sequence: row.sequence }));
  });
}

export async function readPaymentFile({ db }: Context, id: string): Promise<{ name: string; xml: string }> {
  const [file] = await db.read(
    orm
      .select()
      .from(paymentFiles)
      .where(eq(paymentFiles.id, asUuid(id))),
  );
  if (!file) throw notFound("payment file", "id");
  return { name: `pain.001-${file.id}.xml`, xml: file.xml };
}
