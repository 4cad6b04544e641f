import { ibanAccount, signedAmount, writeIsoDocument } from "../../core/sepa/write-xml.ts";

interface Party {
  readonly name?: string | null;
  readonly iban?: string | null;
}

export interface SimulatedEntry {
  readonly amountCents: number;
  /** This is the ISO 20022 transaction code: its domain, family and sub-family. */
  readonly code: readonly [string, string, string];
  readonly instructionId?: string;
  readonly e2eId?: string | null;
  readonly mandateNumber?: string | null;
  /** A return names the parties of the payment that it undoes. */
  readonly debtor?: Party;
  readonly creditor?: Party;
  readonly purpose?: string | null;
  readonly returnReason?: string;
}

export interface SimulatedStatement {
  readonly account: string;
  readonly number: number;
  readonly day: string;
  readonly openingCents: number;
  readonly entries: readonly SimulatedEntry[];
}

export function writeStatement({ account, number, day, openingCents, entries }: SimulatedStatement): string {
  const id = `SANDBOX-${account.slice(-10)}-${number}`;
  const createdAt = new Date().toISOString();
  const closingCents = entries.reduce((balance, { amountCents }) => balance + amountCents, openingCents);
  const balance = (Cd: string, cents: number): object => ({
    Tp: { CdOrPrtry: { Cd } },
    ...signedAmount(cents),
    Dt: { Dt: day },
  });

  return writeIsoDocument("camt.053.001.08", {
    BkToCstmrStmt: {
      GrpHdr: { MsgId: id, CreDtTm: createdAt },
      Stmt: {
        Id: id,
        ElctrncSeqNb: number,
        CreDtTm: createdAt,
        Acct: { ...ibanAccount(account), Ccy: "EUR" },
        Bal: [balance("OPBD", openingCents), balance("CLBD", closingCents)],
        Ntry: entries.map((entry, index) => writeEntry(entry, day, `${id}-${index + 1}`)),
      },
    },
  });
}

function writeEntry(entry: SimulatedEntry, day: string, reference: string): object {
  const { amountCents, code, debtor, creditor, purpose, returnReason } = entry;
  const named = (party?: Party): object | undefined => (party?.name ? { Pty: { Nm: party.name } } : undefined);
  const accountOf = (party?: Party): object | undefined => (party?.iban ? ibanAccount(party.iban) : undefined);

  return {
    ...signedAmount(amountCents),
    Sts: { Cd: "BOOK" },
    BookgDt: { Dt: day },
    ValDt: { Dt: day },
    AcctSvcrRef: reference,
    BkTxCd: { Domn: { Cd: code[0], Fmly: { Cd: code[1], SubFmlyCd: code[2] } } },
    NtryDtls: {
      TxDtls: {
        Refs: {
          InstrId: entry.instructionId,
          EndToEndId: entry.e2eId ?? "NOTPROVIDED",
          MndtId: entry.mandateNumber ?? undefined,
        },
        ...signedAmount(amountCents),
        RltdPties: {
          Dbtr: named(debtor),
          DbtrAcct: accountOf(debtor),
          Cdtr: named(creditor),
          CdtrAcct: accountOf(creditor),
        },
        RmtInf: purpose ? { Ustrd: purpose.slice(0, 140).toWellFormed() } : undefined,
        RtrInf: returnReason && { Rsn: { Cd: returnReason } },
      },
    },
  };
}
