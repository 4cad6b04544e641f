import type { PostalAddress } from "../../generated/admin.ts";
import { toSepaText } from "./text.ts";

/** This is an address as a profile has it, in free text. */
export type ProfileAddress = Readonly<Record<"street" | "postCode" | "city" | "country", string | null>>;

// These are the EU, Iceland, Liechtenstein and Norway, and then the parts of the EU that have a code of their own.
const IN_EEA =
  /^(AT|BE|BG|CY|CZ|DE|DK|EE|ES|FI|FR|GR|HR|HU|IE|IT|LT|LU|LV|MT|NL|PL|PT|RO|SE|SI|SK|IS|LI|NO|AX|GF|GP|MF|MQ|RE|YT)/;
// Unicode has names for these codes, but ISO 3166 gives them to no country.
const NO_COUNTRY = /^(AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|XA|XB|ZZ)$/;
const STREET_AND_NUMBER = /^(?<name>.*[a-z.]),? (?<number>\d{1,5} ?[a-z]?([-/]\d{1,5}[a-z]?)?)$/i;
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

let countryCodes: ReadonlyMap<string, string> | undefined;

/** Returns the payer's address for a payment to this IBAN. Only a payment that leaves the EEA carries one. */
export function addressFor(
  iban: string,
  profile: ProfileAddress,
): { address: PostalAddress | null; isLacking: boolean } {
  if (IN_EEA.test(iban)) return { address: null, isLacking: false };
  const address = toStructured(profile);
  return { address, isLacking: address === null };
}

/** Returns null unless the profile has a street, a town and a known country. */
function toStructured(profile: ProfileAddress): PostalAddress | null {
  const [line, town] = [toSepaText(profile.street ?? "", 100), toSepaText(profile.city ?? "", 35)];
  countryCodes ??= listCountryCodes();
  const country = countryCodes.get(keyOf(profile.country ?? ""));
  if (!country || ![line, town].every((text) => /[a-z]/i.test(text))) return null;

  const { name = line, number = null } = STREET_AND_NUMBER.exec(line)?.groups ?? {};
  const postCode = toSepaText(profile.postCode ?? "", 16) || null;
  return { street: toSepaText(name, 70), buildingNumber: number, postCode, town, country };
}

/** Maps each country's code, and its German and English name, to the code. */
function listCountryCodes(): Map<string, string> {
  const languages = ["de", "en"].map(
    (language) => new Intl.DisplayNames(language, { type: "region", fallback: "none" }),
  );
  const spellings = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).flatMap((given) => {
    // An alias or a retired code, such as UK or DD, stands for the current one.
    const code = new Intl.Locale(`und-${given}`).region ?? given;
    const names = languages.flatMap((language) => language.of(code) ?? []);
    return names.length === 0 || NO_COUNTRY.test(code)
      ? []
      : [given, ...names].map((name) => [keyOf(name), code] as const);
  });
  return new Map(spellings);
}

function keyOf(country: string): string {
  return toSepaText(country, 100).toLowerCase();
}
