import type { Resolvers, StatementFile, StatementFormat } from "../../generated/public.ts";
import type { Context } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { Problem } from "../../platform/problem.ts";
import { selectedFields } from "../../platform/selection.ts";
import { writeCamt053 } from "./camt-053.ts";
import { writeCsv } from "./csv.ts";
import { type AccountStatement, loadAccountStatement } from "./load-statement.ts";
import { listMonths } from "./months.ts";
import { writeMt940 } from "./mt940.ts";

interface Format {
  readonly extension: string;
  readonly mediaType: string;
  write(statement: AccountStatement): string;
}

const FORMATS: Readonly<Record<StatementFormat, Format>> = {
  CAMT_053: { extension: "xml", mediaType: "application/xml", write: (statement) => writeCamt053(statement, "08") },
  CAMT_053_V02: { extension: "xml", mediaType: "application/xml", write: (statement) => writeCamt053(statement, "02") },
  MT940: { extension: "sta", mediaType: "text/plain", write: writeMt940 },
  CSV: { extension: "csv", mediaType: "text/csv", write: writeCsv },
};

export const accountStatementResolvers: Resolvers = {
  User: {
    availableStatements: (_, __, ctx) => listMonths(ctx),
  },
  Account: {
    statement: (_, args, ctx, info) => {
      const withLines = selectedFields(info).has("file");
      if (withLines && ++ctx.state.accountStatements.count > limits.statementsPerRequest) {
        throw overLimit(`One request can read the files of ${limits.statementsPerRequest} statements.`);
      }
      return loadAccountStatement(ctx, args, withLines);
    },
  },
  AccountStatement: {
    file: (statement, { format }, ctx) => writeFile(ctx, statement, FORMATS[format]),
  },
};

function writeFile(ctx: Context, statement: AccountStatement, { extension, mediaType, write }: Format): StatementFile {
  const { holder, firstDay, lastDay, lines, transactionCount } = statement;
  if (lines.length < transactionCount) {
    throw overLimit(`A file holds ${limits.statementTransactions} transactions, and there are ${transactionCount}.`);
  }
  // The size is checked after each file, because aliases could fill the Worker's memory before the response is
  // measured.
  const usage = ctx.state.accountStatements;
  const content = usage.bytes > limits.responseBytes ? "" : write(statement);
  usage.bytes += Buffer.byteLength(content);
  if (usage.bytes > limits.responseBytes) throw overLimit(`A response holds ${limits.responseBytes / 1024 / 1024} MB.`);
  return { name: `${holder.iban}_${firstDay}_${lastDay}.${extension}`, mediaType, content };
}

function overLimit(limit: string): Problem {
  return new Problem(
    "limit/statement-size",
    `${limit} Ask for fewer files, or for fewer days with firstDay and lastDay.`,
    {},
    400,
  );
}
