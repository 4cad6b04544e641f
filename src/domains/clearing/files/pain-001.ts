import { nextOpenDay } from "../../../core/sepa/target-days.ts";
import { toReference, toSepaIdentifier, toSepaText } from "../../../core/sepa/text.ts";
import { euroAmount, ibanAccount, writeIsoDocument } from "../../../core/sepa/write-xml.ts";
import type { DebtorInput } from "../../../generated/admin.ts";
import { formatCents } from "../../../platform/money.ts";
import { dayOf } from "../../../platform/time.ts";
import type { Payment } from "../../transfers/payments/tables.ts";

export interface OutgoingPayment
  extends Pick<Payment, "id" | "recipient" | "iban" | "amountCents" | "purpose" | "e2eId"> {
  readonly senderName: string;
  readonly senderIban: string;
}

/** A batch holds the payments that are drawn on one account at the partner bank. */
export interface Batch {
  readonly id: string;
  readonly debtor: DebtorInput;
  readonly payments: readonly OutgoingPayment[];
}

const NOT_PROVIDED = "NOTPROVIDED";

/**
 * Returns the customer's end-to-end id, or else the payment's own reference. Every payment needs one, because the bank
 * reports it with the debit and with a return.
 */
export function endToEndIdOf({ id, e2eId }: OutgoingPayment): string {
  const customers = toSepaIdentifier(e2eId ?? "");
  return customers && customers.toUpperCase() !== NOT_PROVIDED ? customers : toReference(id);
}

export function sentNameOf(name: string): string {
  return toSepaText(name, 70) || NOT_PROVIDED;
}

export function sentPurposeOf({ purpose }: Pick<Payment, "purpose">): string {
  return toSepaText(purpose ?? "", 140);
}

export function totalOf(payments: readonly { amountCents: number }[]): number {
  return payments.reduce((sum, payment) => sum + payment.amountCents, 0);
}

export function writePain001(fileId: string, createdAt: Date, batches: readonly [Batch, ...Batch[]]): string {
  const executionDay = nextOpenDay(dayOf(createdAt)).toString();
  return writeIsoDocument("pain.001.001.09", {
    CstmrCdtTrfInitn: {
      GrpHdr: {
        MsgId: toReference(fileId),
        CreDtTm: createdAt.toISOString(),
        ...controls(batches.flatMap((batch) => batch.payments)),
        InitgPty: party(batches.length === 1 ? batches[0].debtor.name : "Kontor"),
      },
      PmtInf: batches.map((batch) => paymentInformation(batch, executionDay)),
    },
  });
}

function paymentInformation({ id, debtor, payments }: Batch, executionDay: string): object {
  return {
    PmtInfId: id,
    PmtMtd: "TRF",
    // This asks the bank to list each payment as its own entry on the bank statement.
    BtchBookg: false,
    ...controls(payments),
    PmtTpInf: { SvcLvl: { Cd: "SEPA" } },
    ReqdExctnDt: { Dt: executionDay },
    Dbtr: party(debtor.name),
    DbtrAcct: ibanAccount(debtor.iban),
    DbtrAgt: { FinInstnId: debtor.bic ? { BICFI: debtor.bic } : { Othr: { Id: NOT_PROVIDED } } },
    ChrgBr: "SLEV",
    CdtTrfTxInf: payments.map((payment) => creditTransfer(payment, debtor)),
  };
}

function creditTransfer(payment: OutgoingPayment, debtor: DebtorInput): object {
  const purpose = sentPurposeOf(payment);
  return {
    PmtId: { InstrId: toReference(payment.id), EndToEndId: endToEndIdOf(payment) },
    Amt: { InstdAmt: euroAmount(payment.amountCents) },
    UltmtDbtr: payment.senderIban === debtor.iban ? undefined : party(payment.senderName),
    Cdtr: party(payment.recipient),
    CdtrAcct: ibanAccount(payment.iban),
    RmtInf: purpose ? { Ustrd: purpose } : undefined,
  };
}

function controls(payments: readonly OutgoingPayment[]): object {
  return { NbOfTxs: payments.length, CtrlSum: formatCents(totalOf(payments)) };
}

function party(name: string): object {
  return { Nm: sentNameOf(name) };
}
