import { type Placeholder, type SQL, sql } from "drizzle-orm";
import { isValidBIC } from "ibantools";
import type { BankBicInput } from "../../../generated/admin.ts";
import { anyOf } from "../../../platform/any-of.ts";
import type { Context } from "../../../platform/context.ts";
import { invalid } from "../../../platform/problem.ts";
import { orm } from "../../../platform/query.ts";
import { bankBics } from "./tables.ts";

/** This maps bank codes to BICs. */
export type Bics = Readonly<Record<string, string>>;

const BANK_CODE = /^[A-Z]{2}[A-Z\d]{2,10}$/;

/** Lists what the IBAN's bank code could be, longest first. Its length differs from one country to the next. */
export function bankCodesOf(iban: string): string[] {
  const country = iban.slice(0, 2);
  // Italy and San Marino put a check letter before the bank code.
  const national = iban.slice(country === "IT" || country === "SM" ? 5 : 4);
  return [10, 9, 8, 7, 6, 5, 4, 3, 2].map((length) => country + national.slice(0, length));
}

export function bicsOf(bankCodes: Placeholder): SQL<Bics> {
  return sql`(select coalesce(jsonb_object_agg(bank_code, bic), '{}') from bank_bics where bank_code = any (${bankCodes}::text[]))`;
}

export function bicIn(bics: Bics, iban: string): string | undefined {
  return bankCodesOf(iban)
    .map((bankCode) => bics[bankCode])
    .find(Boolean);
}

export async function findBic({ db }: Context, iban: string): Promise<string | undefined> {
  const banks = await db.read(
    orm
      .select()
      .from(bankBics)
      .where(anyOf(bankBics.bankCode, bankCodesOf(iban))),
  );
  return bicIn(Object.fromEntries(banks.map(({ bankCode, bic }) => [bankCode, bic])), iban);
}

export async function setBankBics({ db }: Context, banks: readonly BankBicInput[]): Promise<number> {
  const bics = new Map<string, string | null>();
  for (const [index, { bankCode, bic }] of banks.entries()) {
    const field = `banks[${index}]`;
    if (!BANK_CODE.test(bankCode))
      throw invalid(`${field}.bankCode`, "must be a country and a national bank code, such as DE37040044.");
    if (bics.has(bankCode)) throw invalid(`${field}.bankCode`, "is given twice.");
    if (bic === undefined) throw invalid(`${field}.bic`, "is missing. Give a BIC, or null to remove the bank.");
    if (bic !== null && !isValidBIC(bic)) throw invalid(`${field}.bic`, "must be a BIC of 8 or 11 characters.");
    bics.set(bankCode, bic && toLongBic(bic.toUpperCase()));
  }

  const given = sql`jsonb_each_text(${JSON.stringify(Object.fromEntries(bics))}::jsonb)`;
  await db.commit([
    orm.execute(sql`delete from bank_bics where bank_code in (select key from ${given} where value is null)`),
    orm.execute(sql`
      insert into bank_bics (bank_code, bic) select key, value from ${given} where value is not null
      on conflict (bank_code) do update set bic = excluded.bic`),
  ]);
  return bics.size;
}

/** The EPC's reference tests refuse a BIC of eight characters. */
export function toLongBic(bic: string): string {
  return bic.padEnd(11, "X");
}
