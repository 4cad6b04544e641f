import type { Transaction } from "../../core/ledger/tables.ts";

/** Holds the codes that the account statement formats use for one kind of booking. */
export interface BookingCode {
  /** These are ISO 20022's family and sub-family, in the domain `PMNT`. */
  readonly family: string;
  readonly subFamily: string;
  /** This is SWIFT's transaction type. */
  readonly swift: string;
  /** These are the German banks' business transaction code (GVC) and its label. */
  readonly business: string;
  readonly text: string;
  /** A return has the same debtor and creditor as the payment that it undoes. */
  readonly isReturn: boolean;
}

function code(family: string, subFamily: string, swift: string, business: string, text: string): BookingCode {
  return { family, subFamily, swift, business, text, isReturn: swift === "NRTI" };
}

const RECEIVED = code("RCDT", "ESCT", "NTRF", "166", "GUTSCHRIFT");
const SENT = code("ICDT", "ESCT", "NTRF", "116", "UEBERWEISUNG");
const TRANSFER_RETURN = code("ICDT", "RRTN", "NRTI", "159", "RUECKUEBERWEISUNG");
const DIRECT_DEBIT = code("RDDT", "ESDD", "NDDT", "105", "LASTSCHRIFT");
const DIRECT_DEBIT_RETURN = code("RDDT", "UPDD", "NRTI", "109", "RUECKLASTSCHRIFT");
const CARD = code("CCRD", "POSD", "NMSC", "106", "KARTENZAHLUNG");
const CASH = code("CCRD", "CWDL", "NMSC", "083", "AUSZAHLUNG");
const OTHER_CREDIT = code("MCOP", "OTHR", "NMSC", "835", "SONSTIGES");
const OTHER_DEBIT = code("MDOP", "OTHR", "NMSC", "835", "SONSTIGES");

export function bookingCodeOf({ type, amountCents }: Transaction): BookingCode {
  switch (type) {
    case "SEPA_CREDIT_TRANSFER":
      return amountCents > 0 ? RECEIVED : SENT;
    case "SEPA_CREDIT_TRANSFER_RETURN":
      return TRANSFER_RETURN;
    case "SEPA_DIRECT_DEBIT":
    case "DIRECT_DEBIT":
      return DIRECT_DEBIT;
    case "SEPA_DIRECT_DEBIT_RETURN":
    case "DIRECT_DEBIT_RETURN":
      return DIRECT_DEBIT_RETURN;
    case "CARD_TRANSACTION":
    case "CARD_USAGE":
      return CARD;
    case "ATM":
      return CASH;
    default:
      return amountCents > 0 ? OTHER_CREDIT : OTHER_DEBIT;
  }
}
