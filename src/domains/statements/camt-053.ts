import { Temporal } from "temporal-polyfill";
import { toReference } from "../../core/sepa/text.ts";
import { ibanAccount, signedAmount, writeIsoDocument } from "../../core/sepa/write-xml.ts";
import { TIME_ZONE } from "../../platform/time.ts";
import { bookingCodeOf } from "./booking-codes.ts";
import type { AccountStatement, AccountStatementLine } from "./load-statement.ts";

type Version = "02" | "08";

export function writeCamt053(statement: AccountStatement, version: Version): string {
  const { holder, bic, firstDay, lastDay } = statement;
  const id = `${holder.iban.slice(-10)}-${firstDay}-${lastDay.slice(-2)}`;
  const createdAt = holder.now.toISOString();
  const dayAfter = Temporal.PlainDate.from(lastDay).add({ days: 1 });

  return writeIsoDocument(`camt.053.001.${version}`, {
    BkToCstmrStmt: {
      GrpHdr: { MsgId: id, CreDtTm: createdAt },
      Stmt: {
        Id: id,
        CreDtTm: createdAt,
        FrToDt: {
          FrDtTm: inBerlin(Temporal.PlainDate.from(firstDay), 0),
          ToDtTm: inBerlin(dayAfter, -1),
        },
        Acct: {
          ...ibanAccount(holder.iban),
          Ccy: "EUR",
          Ownr: { Nm: splitText(holder.name, 140)[0] },
          Svcr: { FinInstnId: version === "02" ? { BIC: bic } : { BICFI: bic } },
        },
        Bal: [balance("OPBD", statement.openingBalance, firstDay), balance("CLBD", statement.closingBalance, lastDay)],
        Ntry: statement.lines.map((line) => entry(line, statement, version)),
      },
    },
  });
}

/** Writes a time with Berlin's offset, because accounting programs take the day from the first ten characters. */
function inBerlin(day: Temporal.PlainDate, seconds: number): string {
  return day.toZonedDateTime(TIME_ZONE).add({ seconds }).toString({ timeZoneName: "never" });
}

function balance(type: string, amountCents: number, day: string): object {
  return { Tp: { CdOrPrtry: { Cd: type } }, ...signedAmount(amountCents), Dt: { Dt: day } };
}

function entry(line: AccountStatementLine, { holder }: AccountStatement, version: Version): object {
  const { family, subFamily, swift, business, isReturn } = bookingCodeOf(line);
  const isDebtor = line.amountCents < 0 !== isReturn;
  const [debtor, creditor] = isDebtor ? [holder, line] : [line, holder];
  const purpose = splitText(line.purpose, 140);
  const [Ref] = splitText(line.structuredReference, 35);
  const Strd = Ref && { CdtrRefInf: { Tp: { CdOrPrtry: { Cd: "SCOR" } }, Ref } };
  const party = (name: string | null, creditorId: string | null = null): object | undefined => {
    const [[Nm], [id]] = [splitText(name, 140), splitText(creditorId, 35)];
    if (!Nm && !id) return undefined;
    const Id = id && { PrvtId: { Othr: { Id: id, SchmeNm: { Prtry: "SEPA" } } } };
    return version === "02" ? { Nm, Id } : { Pty: { Nm, Id } };
  };

  return {
    ...signedAmount(line.amountCents),
    Sts: version === "02" ? "BOOK" : { Cd: "BOOK" },
    BookgDt: { Dt: line.bookingDay },
    ValDt: { Dt: line.valutaDay },
    AcctSvcrRef: toReference(line.id),
    BkTxCd: {
      Domn: { Cd: "PMNT", Fmly: { Cd: family, SubFmlyCd: subFamily } },
      Prtry: { Cd: `${swift}+${business}`, Issr: "DK" },
    },
    NtryDtls: {
      TxDtls: {
        Refs: {
          EndToEndId: splitText(line.e2eId, 35)[0] ?? "NOTPROVIDED",
          MndtId: splitText(line.mandateNumber, 35)[0],
        },
        ...(version === "02" ? {} : signedAmount(line.amountCents)),
        RltdPties: {
          Dbtr: party(debtor.name),
          DbtrAcct: debtor.iban ? ibanAccount(debtor.iban) : undefined,
          UltmtDbtr: isDebtor ? undefined : party(line.ultimateParty),
          Cdtr: party(creditor.name, line.creditorId),
          CdtrAcct: creditor.iban ? ibanAccount(creditor.iban) : undefined,
          UltmtCdtr: isDebtor ? party(line.ultimateParty) : undefined,
        },
        RmtInf: purpose.length > 0 || Strd ? { Ustrd: purpose, Strd } : undefined,
      },
    },
  };
}

/** Splits a text into parts that fit an element. It counts code points, as XML Schema does. */
function splitText(text: string | null, maxLength: 35 | 140): string[] {
  return text?.trim().match(maxLength === 35 ? /.{1,35}/gsu : /.{1,140}/gsu) ?? [];
}
