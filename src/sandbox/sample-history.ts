import type { Entry } from "../core/ledger/book.ts";
import { germanIban } from "../core/sepa/iban.ts";
import type { TransactionCategory, TransactionFeeType, TransactionProjectionType } from "../generated/public.ts";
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
  readonly type: TransactionProjectionType;
  readonly category: TransactionCategory;
  readonly euros: readonly [min: number, max: number];
  readonly iban: string;
}

const SPAN_MS = 365 * 24 * 60 * 60 * 1000;
// Income always arrives below the floor, which exceeds any expense, and never arrives above the ceiling.
const FLOOR_CENTS = 3_000_00;
const CEILING_CENTS = 25_000_00;
const ABROAD = "Example Cloud Inc.";
const UNASSIGNED_BANK_CODE = "99991111";

function counterparties(): Record<"clients" | "suppliers", readonly [Counterparty, ...Counterparty[]]> {
  let accountNumber = 1000;
  const party = (
    name: string,
    purpose: string,
    type: TransactionProjectionType,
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
      party("Finanzamt Musterstadt", "Umsatzsteuer", "SEPA_CREDIT_TRANSFER", "VAT_PAYMENT", 400, 1100),
      party("Finanzamt Musterstadt", "Einkommensteuer", "SEPA_CREDIT_TRANSFER", "TAX_PAYMENT", 700, 1900),
    ],
  };
}

/** Generates a year of a freelancer's transactions, oldest first. Their running total is never negative. */
export function* sampleHistory(count: number, seed: number, now: Date): Generator<SampleTransaction> {
  const random = new SeededRandom(seed);
  const { clients, suppliers } = counterparties();
  const stepMs = Math.floor(SPAN_MS / count);
  let balanceCents = 0;
  let dueFee: SampleTransaction | undefined;

  for (let number = 1; number <= count; number += 1) {
    const isIncome = balanceCents < FLOOR_CENTS || (balanceCents < CEILING_CENTS && random.between(1, 7) === 1);
    const bookingDate = new Date(now.getTime() - (count - number) * stepMs - random.between(0, Math.floor(stepMs / 2)));
    const next =
      dueFee ?? paymentWith(random.pick(isIncome ? clients : suppliers), isIncome, number, bookingDate, random);
    dueFee = feeFor(next);
    balanceCents += next.amountCents;
    yield next;
  }
}

function paymentWith(
  party: Counterparty,
  isIncome: boolean,
  number: number,
  bookingDate: Date,
  random: SeededRandom,
): SampleTransaction {
  const { name, type, iban, euros } = party;
  const cents = random.between(euros[0] * 100, euros[1] * 100);
  const details = type.startsWith("SEPA_")
    ? {
        iban,
        e2eId: `SAMPLE-${number}`,
        mandateNumber: type === "SEPA_DIRECT_DEBIT" ? `MANDATE-${iban.slice(-4)}` : null,
      }
    : name === ABROAD && { foreignCurrency: "USD", originalAmount: Math.round(cents * 1.1) };
  const category = random.between(1, 8) === 1 ? null : party.category;
  return {
    amountCents: isIncome ? cents : -cents,
    entry: {
      id: crypto.randomUUID(),
      type,
      name,
      purpose: `${party.purpose} Nr. ${number}`,
      category,
      bookingDate,
      ...details,
    },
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
