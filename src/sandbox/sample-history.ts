import type { Entry } from "../core/ledger/book.ts";
import { germanIban } from "../core/sepa/iban.ts";
import type { TransactionCategory, TransactionFeeType } from "../generated/public.ts";
import { SampleTaxes } from "./sample-taxes.ts";
import { SeededRandom } from "./seeded-random.ts";

export interface SampleTransaction {
  readonly amountCents: number;
  readonly entry: Entry;
  /** It is set when this transaction is the fee for an earlier one. */
  readonly fee?: { readonly type: TransactionFeeType; readonly transactionId: string };
}

interface Counterparty {
  readonly name: string;
  readonly purpose: string;
  readonly type: Entry["type"];
  readonly category: TransactionCategory;
  readonly euros: readonly [min: number, max: number];
  readonly iban: string;
}

const SPAN_MS = 365 * 24 * 60 * 60 * 1000;
// Income always arrives when the free money is below the floor, which exceeds any expense, and never above the ceiling.
const FLOOR_CENTS = 3_000_00;
const CEILING_CENTS = 25_000_00;
// Of the latest transactions, every second one has no category yet.
const UNSORTED_TRANSACTIONS = 12;
const ABROAD = "Example Cloud Inc.";
const UNASSIGNED_BANK_CODE = "99991111";

function counterparties(): Record<"clients" | "suppliers", readonly [Counterparty, ...Counterparty[]]> {
  let accountNumber = 1000;
  const party = (
    name: string,
    purpose: string,
    type: Entry["type"],
    category: TransactionCategory,
    ...euros: [number, number]
  ): Counterparty => ({
    name,
    purpose,
    type,
    category,
    euros,
    iban: germanIban(UNASSIGNED_BANK_CODE, accountNumber++),
  });

  return {
    clients: [
      party("Muster Software GmbH", "Rechnung Entwicklung", "SEPA_CREDIT_TRANSFER", "VAT_19", 1800, 5200),
      party("Beispiel Verlag KG", "Honorar Lektorat", "SEPA_CREDIT_TRANSFER", "VAT_7", 400, 1900),
      party("Muster & Söhne OHG", "Rechnung Beratung", "SEPA_CREDIT_TRANSFER", "VAT_19", 900, 3400),
    ],
    suppliers: [
      party("Beispiel Bürohaus GmbH", "Miete Schreibtisch", "SEPA_DIRECT_DEBIT", "VAT_19", 240, 320),
      party("Muster Telefon AG", "Mobilfunk und Internet", "SEPA_DIRECT_DEBIT", "VAT_19", 35, 70),
      party("Beispiel Krankenkasse", "Beitrag", "SEPA_DIRECT_DEBIT", "PRIVATE", 380, 460),
      party("Muster Buchhandlung", "Fachbücher", "SEPA_CREDIT_TRANSFER", "VAT_7", 20, 120),
      party("Beispiel Privatkonto", "Privatentnahme", "SEPA_CREDIT_TRANSFER", "PRIVATE", 600, 2200),
      party("Muster Bahn", "Fahrkarte", "CARD_TRANSACTION", "VAT_7", 18, 140),
      party("Beispiel Bürobedarf", "Büromaterial", "CARD_TRANSACTION", "VAT_19", 8, 90),
      party(ABROAD, "Hosting", "CARD_TRANSACTION", "REVERSE_CHARGE", 20, 110),
      party("Geldautomat Musterplatz", "Bargeld", "ATM", "PRIVATE", 100, 100),
      // The tax office gets what is due.
      party("Finanzamt Musterstadt", "Umsatzsteuer", "SEPA_CREDIT_TRANSFER", "VAT_PAYMENT", 0, 0),
      party("Finanzamt Musterstadt", "Einkommensteuer", "SEPA_CREDIT_TRANSFER", "TAX_PAYMENT", 0, 0),
    ],
  };
}

/**
 * Generates a year of a freelancer's transactions, oldest first. Their running total always covers the VAT and income
 * tax that the sample profile owes for them.
 */
export function* sampleHistory(count: number, seed: number, now: Date): Generator<SampleTransaction> {
  const random = new SeededRandom(seed);
  const { clients, suppliers } = counterparties();
  const stepMs = Math.floor(SPAN_MS / count);
  const taxes = new SampleTaxes(now);
  let dueFee: SampleTransaction | undefined;

  const nextPayment = (number: number): SampleTransaction => {
    const { freeCents } = taxes;
    const isIncome = freeCents < FLOOR_CENTS || (freeCents < CEILING_CENTS && random.between(1, 7) === 1);
    const bookingDate = new Date(now.getTime() - (count - number) * stepMs - random.between(0, Math.floor(stepMs / 2)));
    const party = random.pick(isIncome ? clients : suppliers);
    const { category, euros } = party;

    if (category === "VAT_PAYMENT" || category === "TAX_PAYMENT") {
      const due = taxes.due(category, bookingDate);
      return due
        ? paymentWith(party, -due.cents, number, { category, bookingDate, ...due.entry })
        : nextPayment(number);
    }
    const cents = random.between(euros[0] * 100, euros[1] * 100);
    const isUnsorted = count - number < UNSORTED_TRANSACTIONS && number % 2 === 0;
    return paymentWith(party, isIncome ? cents : -cents, number, {
      category: isUnsorted ? null : category,
      bookingDate,
    });
  };

  for (let number = 1; number <= count; number += 1) {
    const next = dueFee ?? nextPayment(number);
    dueFee = feeFor(next);
    taxes.add(next.amountCents, next.entry);
    yield next;
  }
}

function paymentWith(
  { name, type, iban, purpose }: Counterparty,
  amountCents: number,
  number: number,
  entry: Partial<Entry>,
): SampleTransaction {
  const details = type.startsWith("SEPA_")
    ? {
        iban,
        e2eId: `SAMPLE-${number}`,
        mandateNumber: type === "SEPA_DIRECT_DEBIT" ? `MANDATE-${iban.slice(-4)}` : null,
      }
    : {
        purchasedAt: entry.bookingDate,
        ...(name === ABROAD && { foreignCurrency: "USD", originalAmount: Math.round(-amountCents * 1.1) }),
      };
  return {
    amountCents,
    entry: { id: crypto.randomUUID(), type, name, purpose: `${purpose} Nr. ${number}`, ...entry, ...details },
  };
}

/**
 * Returns a card transaction's fee at the default prices, so that a seed gives the same history whatever the operator
 * charges.
 */
function feeFor({
  amountCents,
  entry: { id, type, foreignCurrency, bookingDate },
}: SampleTransaction): SampleTransaction | undefined {
  if (!id || (type !== "ATM" && !foreignCurrency)) return undefined;
  return {
    amountCents: type === "ATM" ? -200 : Math.round(amountCents * 0.017),
    entry: { type: "OTHER", purpose: "Card fee", category: "VAT_0", bookingDate },
    fee: { type: type === "ATM" ? "ATM" : "FOREIGN_TRANSACTION", transactionId: id },
  };
}
