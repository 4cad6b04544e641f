import { addressFor, type ProfileAddress } from "../../../core/sepa/address.ts";
import { nextOpenDay } from "../../../core/sepa/target-days.ts";
import { toReference, toSepaIdentifier, toSepaText } from "../../../core/sepa/text.ts";
import { euroAmount, ibanAccount, writeIsoDocument } from "../../../core/sepa/write-xml.ts";
import type { DebtorInput, PostalAddress } from "../../../generated/admin.ts";
import { formatCents } from "../../../platform/money.ts";
import { dayOf } from "../../../platform/time.ts";
import type { Payment } from "../../transfers/payments/tables.ts";
import type { PaymentFileRow } from "./tables.ts";

export interface OutgoingPayment
  extends Pick<Payment, "id" | "recipient" | "iban" | "amountCents" | "purpose" | "e2eId" | "isInstant"> {
  readonly senderName: string;
  readonly senderIban: string;
  readonly senderAddress: ProfileAddress;
}

/** A batch holds the payments that are drawn on one account at the partner bank. */
export interface Batch {
  readonly id: string;
  readonly debtor: DebtorInput;
  readonly address: PostalAddress | null;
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

export function addressOf({ iban, senderAddress }: OutgoingPayment): ReturnType<typeof addressFor> {
  return addressFor(iban, senderAddress);
}

export function totalOf(payments: readonly { amountCents: number }[]): number {
  return payments.reduce((sum, payment) => sum + payment.amountCents, 0);
}

export function writePain001(
  { id, createdAt, isInstant }: Pick<PaymentFileRow, "id" | "createdAt" | "isInstant">,
  batches: readonly [Batch, ...Batch[]],
): string {
  const executionDay = (isInstant ? dayOf(createdAt) : nextOpenDay(dayOf(createdAt))).toString();
  const [{ debtor }] = batches;
  return writeIsoDocument("pain.001.001.09", {
    CstmrCdtTrfInitn: {
      GrpHdr: {
        MsgId: toReference(id),
        CreDtTm: createdAt.toISOString(),
        ...controls(batches.flatMap((batch) => batch.payments)),
        InitgPty: party(batches.every((batch) => batch.debtor.iban === debtor.iban) ? debtor.name : "Kontor"),
      },
      PmtInf: batches.map((batch) => paymentInformation(batch, executionDay, isInstant)),
    },
  });
}

function paymentInformation(
  { id, debtor, address, payments }: Batch,
  executionDay: string,
  isInstant: boolean,
): object {
  return {
    PmtInfId: id,
    PmtMtd: "TRF",
    // This asks the bank to list each payment as its own entry on the bank statement.
    BtchBookg: false,
    ...controls(payments),
    PmtTpInf: { SvcLvl: { Cd: "SEPA" }, LclInstrm: isInstant ? { Cd: "INST" } : undefined },
    ReqdExctnDt: { Dt: executionDay },
    Dbtr: party(debtor.name, address),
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
    UltmtDbtr: payment.senderIban === debtor.iban ? undefined : party(payment.senderName, addressOf(payment).address),
    Cdtr: party(payment.recipient),
    CdtrAcct: ibanAccount(payment.iban),
    RmtInf: purpose ? { Ustrd: purpose } : undefined,
  };
}

function controls(payments: readonly OutgoingPayment[]): object {
  return { NbOfTxs: payments.length, CtrlSum: formatCents(totalOf(payments)) };
}

function party(name: string, address?: PostalAddress | null): object {
  if (!address) return { Nm: sentNameOf(name) };
  const { street, buildingNumber, postCode, town, country } = address;
  return {
    Nm: sentNameOf(name),
    PstlAdr: {
      StrtNm: street,
      BldgNb: buildingNumber ?? undefined,
      PstCd: postCode ?? undefined,
      TwnNm: town,
      Ctry: country,
    },
  };
}
