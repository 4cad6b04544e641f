import { eq } from "drizzle-orm";
import { toReference } from "../../core/sepa/text.ts";
import { writeIsoDocument } from "../../core/sepa/write-xml.ts";
import { selectFile } from "../../domains/clearing/files/read-files.ts";
import { type Payment, payments } from "../../domains/transfers/payments/tables.ts";
import { asUuid } from "../../platform/columns.ts";
import type { Context } from "../../platform/context.ts";
import { notFound, Problem } from "../../platform/problem.ts";
import { orm } from "../../platform/query.ts";
import { isRejectedInFile, RETURNING_IBANS } from "./returning-ibans.ts";

/** Writes the pain.002 with which a partner bank would answer a payment file. */
export async function writeStatusReport({ db }: Context, fileId: string): Promise<string> {
  const [[file], inFile] = await db.readAll([
    selectFile(fileId),
    orm
      .select()
      .from(payments)
      .where(eq(payments.fileId, asUuid(fileId)))
      .orderBy(payments.sequence),
  ]);
  if (!file) throw notFound("payment file", "fileId");
  if (file.status === "MADE" || file.status === "WITHDRAWN") {
    const cause = `the file is ${file.status}, and the bank answers only a file that is marked as sent.`;
    throw new Problem("payment-file/wrong-state", cause, { field: "fileId" });
  }

  const rejected = inFile.filter(({ iban }) => isRejectedInFile(iban));
  const ifAnyRejected = rejected.length === inFile.length ? "RJCT" : "PART";
  return writeIsoDocument("pain.002.001.10", {
    CstmrPmtStsRpt: {
      GrpHdr: { MsgId: `S${toReference(file.id)}`, CreDtTm: new Date().toISOString() },
      OrgnlGrpInfAndSts: {
        OrgnlMsgId: toReference(file.id),
        OrgnlMsgNmId: "pain.001.001.09",
        GrpSts: rejected.length === 0 ? "ACCP" : ifAnyRejected,
      },
      OrgnlPmtInfAndSts: [...Map.groupBy(rejected, ({ batchId }) => batchId)].map(([batchId, some]) => ({
        OrgnlPmtInfId: batchId,
        TxInfAndSts: some.map(rejection),
      })),
    },
  });
}

function rejection({ id, sentE2eId, iban }: Payment): object {
  return {
    OrgnlInstrId: toReference(id),
    OrgnlEndToEndId: sentE2eId,
    TxSts: "RJCT",
    StsRsnInf: { Rsn: { Cd: RETURNING_IBANS.get(iban) } },
  };
}
