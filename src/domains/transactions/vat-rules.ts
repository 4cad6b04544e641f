import type { TransactionCategory, VatCategoryCode, VatRate } from "../../generated/public.ts";
import { invalid } from "../../platform/problem.ts";

/** Each of these is also the category of the same name. */
const VAT_RATES: readonly VatRate[] = ["REVERSE_CHARGE", "VAT_0", "VAT_5", "VAT_7", "VAT_16", "VAT_19"];

const VAT_CATEGORY_CODES: readonly VatCategoryCode[] = [
  "DIT_5",
  "DIT_7",
  "DIT_16",
  "DIT_19",
  "EXPORT_DELIVERY",
  "INCOME_0",
  "INCOME_0_ITD",
  "INCOME_5",
  "INCOME_7",
  "INCOME_13B5_USTG",
  "INCOME_16",
  "INCOME_19",
  "INCOME_EU_B2B",
  "INCOME_EU_B2C_5",
  "INCOME_EU_B2C_7",
  "INCOME_EU_B2C_16",
  "INCOME_EU_B2C_19",
  "INCOME_EU_INTRA_B2B",
  "INCOME_EU_INTRA_B2C_5",
  "INCOME_EU_INTRA_B2C_7",
  "INCOME_EU_INTRA_B2C_16",
  "INCOME_EU_INTRA_B2C_19",
  "INTRA_ACQUISITION_IT",
  "NON_TAXABLE",
  "NO_ITD",
  "NO_VAT",
  "REVERSE_CHARGE",
  "REVERSE_CHARGE_IT",
];

/** Returns the `VatRate` that has this name, if there is one. */
export function vatRateNamed(name: string | null | undefined): VatRate | undefined {
  return VAT_RATES.find((rate) => rate === name);
}

interface CategoryInput {
  readonly category?: TransactionCategory | null;
  readonly vatRate?: VatRate | null;
}

/**
 * Returns the category that an input names by `category` or `vatRate`, or `undefined` if it leaves the current one.
 * A rate may accompany the category `VAT`, which it then replaces.
 */
export function categoryFrom(
  { category, vatRate }: CategoryInput,
  current: TransactionCategory | null | undefined,
  prefix: string,
): TransactionCategory | null | undefined {
  if (vatRate) {
    if (category && category !== "VAT" && category !== vatRate) {
      throw invalid(`${prefix}vatRate`, `contradicts the category ${category}. Send only one of the two.`);
    }
    return vatRate;
  }
  const clearsRate = vatRate === null && category === undefined && (current === "VAT" || vatRateNamed(current));
  return clearsRate ? null : category;
}

/** Checks a code that the Kontist API takes as a string. Null and `undefined` pass as they are. */
export function checkVatCategoryCode(
  given: string | null | undefined,
  prefix: string,
): VatCategoryCode | null | undefined {
  if (given == null) return given;
  const code = VAT_CATEGORY_CODES.find((known) => known === given);
  if (!code) throw invalid(`${prefix}vatCategoryCode`, "must be a value of the enum VatCategoryCode.");
  return code;
}
