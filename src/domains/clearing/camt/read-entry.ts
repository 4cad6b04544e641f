import type { BankEntryKind } from "../../../generated/admin.ts";
import { formatCents, MAX_AMOUNT_CENTS } from "../../../platform/money.ts";
import { totalOf } from "../files/pain-001.ts";
import type { EntryFacts } from "../tables.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { badEntry } from "./problems.ts";
import { type Coding, codingOf } from "./read-coding.ts";
import { batchIdOf, type Detail, MAX_PURPOSE_LENGTH, type Party, readDetail } from "./read-detail.ts";
import { find, type XmlElement } from "./read-xml.ts";
import {
  type DateReader,
  euroCents,
  foreignCurrencyOf,
  isInEuros,
  referenceAt,
  signOf,
  textAt,
  toLine,
} from "./values.ts";

/** These fields help to match an entry, and are not stored. */
export interface Hints {
  instructionId: string | null;
  /** The bank gives this as the payment's amount, where it differs from the entry's. It is never negative. */
  statedCents: number | null;
  /** This is true for a credit whose code says that it is no return. */
  isPlainCredit: boolean;
}

/** Describes one payment on a bank statement. */
export interface ReportedEntry extends EntryFacts, Hints {
  /** On a return or reversal, this is the other party if the bank has swapped the debtor and the creditor. */
  readonly swappedParty: Party | null;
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
  /** This is the `MsgId` of the file, if it is a camt.054. */
  readonly notificationId: string | null;
  readonly readDate: DateReader;
}

const NO_DETAIL = readDetail(undefined);

/**
 * Reads the payments in one `Ntry`. A collective entry can have several, and an entry that is not booked yet has none.
 * For an entry in another currency it returns a text that says so.
 */
export function readEntry(
  entry: XmlElement,
  details: readonly Detail[],
  setting: EntrySetting,
): ReportedEntry[] | string {
  const { account, readDate } = setting;
  const entryReference = referenceAt(entry, "AcctSvcrRef");
  const label = entryReference ?? referenceAt(entry, "NtryRef");
  const place = label ? `${setting.place} (${label})` : setting.place;
  if (!isBooked(entry, place)) return [];
  const currency = foreignCurrencyOf(find(entry, "Amt"));
  if (currency)
    return `${place} is left out: its amount is ${textAt(entry, "Amt", 30)} ${currency}, and accounts are kept in EUR.`;

  const valuta = readDate(entry, "ValDt", place);
  const booking = readDate(entry, "BookgDt", place) ?? valuta;
  if (!booking) throw badEntry(place, "has no booking date (BookgDt)");
  const entryCoding = /^(true|1)$/i.test(textAt(entry, "RvslInd") ?? "") ? "return" : codingOf(entry);
  const entryText = textAt(entry, "AddtlNtryInf", MAX_PURPOSE_LENGTH);
  const batchId = batchIdOf(find(entry, "NtryDtls/Btch"));
  const notificationId = setting.notificationId ?? referenceAt(entry, "AddtlInfInd/MsgId");
  const parts = partsOf(entry, details, place);
  const [sumId, sumCents] = parts.length > 1 ? [crypto.randomUUID(), totalOf(parts)] : [null, null];

  return parts.map(({ detail, amountCents, isCollective }) => {
    if (!isCollective && Math.abs(amountCents) > MAX_AMOUNT_CENTS) {
      throw badEntry(place, `the amount is over ${formatCents(MAX_AMOUNT_CENTS)}, the most that one booking can hold`);
    }
    const { debtor, creditor } = detail;
    const { day } = booking;
    const codings = [entryCoding, detail.coding];
    const kind = kindOf(amountCents, codings, detail);
    const isReversal = kind === "RETURN" || codings.includes("return");
    // A return has the same debtor and creditor as the payment that it undoes.
    const [other, own] = amountCents > 0 !== isReversal ? [debtor, creditor] : [creditor, debtor];
    const bankReference = detail.bankReference ?? entryReference ?? detail.transactionId;
    return {
      id: crypto.randomUUID(),
      fingerprint: fingerprintOf({ account, day, kind, amountCents, bankReference }, detail, entryText),
      account,
      kind,
      amountCents,
      isCollective,
      isReversal: isReversal || null,
      isBusiness: codings.includes("business direct debit") || null,
      bookingDate: booking.at,
      valutaDate: (valuta ?? booking).at,
      day,
      name: other.name,
      iban: other.iban,
      ultimateParty: other.ultimateParty,
      debtorIban: debtor.iban,
      creditorIban: creditor.iban,
      creditorId: kind === "CREDIT" ? null : detail.creditorId,
      purpose: detail.purpose ?? entryText,
      structuredReference: detail.structuredReference,
      bankReference,
      entryReference,
      e2eId: detail.e2eId,
      mandateNumber: detail.mandateNumber,
      returnReason: detail.returnReason,
      batchId: detail.batchId ?? batchId,
      notificationId,
      sumId,
      sumCents,
      instructionId: detail.instructionId,
      statedCents: detail.statedCents.find((cents) => cents !== Math.abs(amountCents)) ?? null,
      isPlainCredit: kind === "CREDIT" && codings.includes("other"),
      swappedParty: isReversal ? own : null,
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
  const hasForeignDetail = details.some((detail) => foreignCurrencyOf(detail.amount));

  if (details.length > 1 && details.every(({ amount }) => amount && isInEuros(amount))) {
    const parts = details.map((detail, index) => ({
      detail,
      amountCents: (detail.sign ?? sign) * euroCents(detail.amount, `${place}/TxDtls[${index + 1}]`),
      isCollective: false,
    }));
    if (totalOf(parts) === amountCents) return parts.filter((part) => part.amountCents !== 0);
  }

  if (amountCents === 0) return [];
  const count = Number(textAt(entry, "NtryDtls/Btch/NbOfTxs") ?? details.length);
  if (details.length > 1 && hasForeignDetail && sign > 0 && count === details.length && areForOnePayee(details)) {
    return [{ detail: mergeCredits(first, details), amountCents, isCollective: false }];
  }
  const awaitsDetails = details.length === 0 && /camt\.054/.test(textAt(entry, "AddtlInfInd/MsgNmId") ?? "");
  const isCollective = details.length > 1 || count > 1 || awaitsDetails;
  return [{ detail: isCollective ? { ...NO_DETAIL, batchId: first.batchId } : first, amountCents, isCollective }];
}

function areForOnePayee(details: readonly Detail[]): boolean {
  const isCredit = ({ sign, coding, mandateNumber }: Detail): boolean =>
    sign !== -1 && coding !== "return" && !mandateNumber;
  return details.every((detail) => isCredit(detail) && detail.creditor.iban === details[0]?.creditor.iban);
}

/** Describes several credits in another currency as one, because the euro amount of each is unknown. */
function mergeCredits({ debtor, creditor }: Detail, details: readonly Detail[]): Detail {
  const hasOnePayer = details.every((other) => other.debtor.name === debtor.name && other.debtor.iban === debtor.iban);
  const texts = details.flatMap((detail) => [hasOnePayer ? null : detail.debtor.name, detail.purpose]);
  const purpose = toLine(texts.join(" "), MAX_PURPOSE_LENGTH);
  return { ...NO_DETAIL, debtor: hasOnePayer ? debtor : NO_DETAIL.debtor, creditor, purpose, plainPurpose: purpose };
}

function kindOf(amountCents: number, codings: readonly Coding[], { mandateNumber }: Detail): BankEntryKind {
  const isReturn = codings.includes("return");
  const isUnderMandate = mandateNumber !== null || codings.some((coding) => coding?.endsWith("direct debit"));
  // Customers cannot collect direct debits, so a credit under a mandate must be a return.
  if (amountCents > 0) return isReturn || isUnderMandate ? "RETURN" : "CREDIT";
  return isUnderMandate && !isReturn ? "DIRECT_DEBIT" : "DEBIT";
}
