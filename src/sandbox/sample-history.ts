import type { TransactionCategory, TransactionProjectionType } from "../generated/public.ts";
import type { Entry } from "../ledger/book.ts";
import { germanIban } from "../ledger/iban.ts";
import { SeededRandom } from "./seeded-random.ts";

export interface SampleTransaction {
  readonly amountCents: number;
  readonly entry: Entry;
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
// Income keeps the balance above any expense, and stops at a ceiling that a long history cannot push through.
const FLOOR_CENTS = 3_000_00;
const CEILING_CENTS = 25_000_00;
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
      party("Finanzamt Musterstadt", "Umsatzsteuer", "SEPA_CREDIT_TRANSFER", "VAT_PAYMENT", 400, 1100),
      party("Finanzamt Musterstadt", "Einkommensteuer", "SEPA_CREDIT_TRANSFER", "TAX_PAYMENT", 700, 1900),
    ],
  };
}

/** A freelancer's year, oldest first. It never takes a balance of zero below zero. */
export function* sampleHistory(count: number, seed: number, now: Date): Generator<SampleTransaction> {
  const random = new SeededRandom(seed);
  const { clients, suppliers } = counterparties();
  const stepMs = Math.floor(SPAN_MS / count);
  let balanceCents = 0;

  for (let remaining = count - 1; remaining >= 0; remaining -= 1) {
    const isIncome = balanceCents < FLOOR_CENTS || (balanceCents < CEILING_CENTS && random.between(1, 5) === 1);
    const { euros, category, purpose, ...party } = random.pick(isIncome ? clients : suppliers);
    const amountCents = (isIncome ? 1 : -1) * random.between(euros[0] * 100, euros[1] * 100);
    const number = count - remaining;
    balanceCents += amountCents;

    yield {
      amountCents,
      entry: {
        ...party,
        purpose: `${purpose} Nr. ${number}`,
        e2eId: `SAMPLE-${number}`,
        mandateNumber: party.type === "SEPA_DIRECT_DEBIT" ? `MANDATE-${party.iban.slice(-4)}` : null,
        category: random.between(1, 8) === 1 ? null : category,
        bookingDate: new Date(now.getTime() - remaining * stepMs - random.between(0, Math.floor(stepMs / 2))),
      },
    };
  }
}
