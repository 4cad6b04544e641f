import type { BankEntryKind } from "../../../generated/admin.ts";
import { formatCents, MAX_AMOUNT_CENTS } from "../../../platform/money.ts";
import type { EntryFacts } from "../tables.ts";
import { badEntry } from "./problems.ts";
import { batchIdOf, type Coding, codingOf, type Detail, MAX_PURPOSE_LENGTH, readDetail } from "./read-detail.ts";
import { find, type XmlElement } from "./read-xml.ts";
import { type DateReader, euroCents, referenceAt, signOf, textAt } from "./values.ts";

/** Describes one payment on a bank statement. The fields that it adds are used for matching, and are not stored. */
export interface ReportedEntry extends EntryFacts {
  /** This is the booking day in Berlin. */
  readonly day: string;
  readonly instructionId: string | null;
  /** This is the `PmtInfId` or `MsgId` of the payment file that the payment came from, in lower case. */
  readonly batchId: string | null;
  /** This is true if the bank gave the kind of payment in a code that Kontor can read. */
  readonly isCoded: boolean;
  /** This is true if the entry undoes an earlier one. */
  readonly isReversal: boolean;
}

interface Part {
  readonly detail: Detail;
  readonly amountCents: number;
  readonly isCollective: boolean;
}

export interface EntrySetting {
  readonly account: string;
  /** The place is a path such as `Stmt[1]/Ntry[3]`, for error messages. */
  readonly place: string;
  readonly readDate: DateReader;
}

const NO_DETAIL = readDetail(undefined);

/**
 * Reads the payments in one `Ntry`. A collective entry can have several, and an entry that is not booked yet has none.
 */
export function readEntry(entry: XmlElement, details: readonly Detail[], setting: EntrySetting): ReportedEntry[] {
  const { account, readDate } = setting;
  const bankReference = referenceAt(entry, "AcctSvcrRef");
  const label = bankReference ?? referenceAt(entry, "NtryRef");
  const place = label ? `${setting.place} (${label})` : setting.place;
  if (!isBooked(entry, place)) return [];

  const valuta = readDate(entry, "ValDt", place);
  const booking = readDate(entry, "BookgDt", place) ?? valuta;
  if (!booking) throw badEntry(place, "has no booking date (BookgDt)");
  const isReversal = /^(true|1)$/i.test(textAt(entry, "RvslInd") ?? "");
  const entryCoding = isReversal ? "return" : codingOf(entry);
  const entryText = textAt(entry, "AddtlNtryInf", MAX_PURPOSE_LENGTH);
  const batchId = batchIdOf(find(entry, "NtryDtls/Btch"));

  return partsOf(entry, details, place).map(({ detail, amountCents, isCollective }) => {
    if (!isCollective && Math.abs(amountCents) > MAX_AMOUNT_CENTS) {
      throw badEntry(place, `the amount is over ${formatCents(MAX_AMOUNT_CENTS)}, the most that one booking can hold`);
    }
    const codings = [entryCoding, detail.coding];
    const kind = kindOf(amountCents, codings, detail);
    // A return has the same debtor and creditor as the payment that it undoes.
    const otherName = kind === "CREDIT" ? detail.debtorName : detail.creditorName;
    return {
      id: crypto.randomUUID(),
      account,
      kind,
      amountCents,
      isCollective,
      bookingDate: booking.at,
      valutaDate: (valuta ?? booking).at,
      day: booking.day,
      name: otherName,
      debtorIban: detail.debtorIban,
      creditorIban: detail.creditorIban,
      purpose: detail.purpose ?? entryText,
      bankReference: detail.bankReference ?? bankReference ?? detail.transactionId,
      e2eId: detail.e2eId,
      mandateNumber: detail.mandateNumber,
      returnReason: detail.returnReason,
      instructionId: detail.instructionId,
      batchId: detail.batchId ?? batchId,
      isCoded: codings.some(Boolean),
      isReversal: codings.includes("return"),
    };
  });
}

function isBooked(entry: XmlElement, place: string): boolean {
  const status = (textAt(entry, "Sts/Cd") ?? textAt(entry, "Sts"))?.toUpperCase() ?? "";
  if (!/^(BOOK|PDNG|INFO|FUTR)$/.test(status)) {
    throw badEntry(place, `the status (Sts) is "${status}", and must be BOOK, PDNG, INFO or FUTR`);
  }
  return status === "BOOK";
}

/** Splits an entry into its details if their amounts add up to the entry's amount. Otherwise the entry stays whole. */
function partsOf(entry: XmlElement, details: readonly Detail[], place: string): Part[] {
  const sign = signOf(entry);
  if (!sign) throw badEntry(place, "CdtDbtInd must be CRDT or DBIT");
  const amountCents = sign * euroCents(find(entry, "Amt"), place);
  const [first = NO_DETAIL] = details;

  if (details.length > 1 && details.every((detail) => detail.amount)) {
    const parts = details.map((detail, index) => ({
      detail,
      amountCents: (detail.sign ?? sign) * euroCents(detail.amount, `${place}/TxDtls[${index + 1}]`),
      isCollective: false,
    }));
    const sum = parts.reduce((total, part) => total + part.amountCents, 0);
    if (sum === amountCents) return parts.filter((part) => part.amountCents !== 0);
  }

  if (amountCents === 0) return [];
  const isCollective = details.length > 1 || Number(textAt(entry, "NtryDtls/Btch/NbOfTxs")) > 1;
  return [{ detail: isCollective ? { ...NO_DETAIL, batchId: first.batchId } : first, amountCents, isCollective }];
}

function kindOf(amountCents: number, codings: readonly Coding[], { mandateNumber }: Detail): BankEntryKind {
  const isReturn = codings.includes("return");
  const isUnderMandate = mandateNumber !== null || codings.includes("direct debit");
  // Customers cannot collect direct debits, so a credit under a mandate must be a return.
  if (amountCents > 0) return isReturn || isUnderMandate ? "RETURN" : "CREDIT";
  return isUnderMandate && !isReturn ? "DIRECT_DEBIT" : "DEBIT";
}
