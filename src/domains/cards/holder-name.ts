import anyAscii from "any-ascii";
import { invalid } from "../../platform/problem.ts";

const MAX_LENGTH = 21;
const UMLAUTS: Readonly<Record<string, string>> = { Ä: "AE", Ö: "OE", Ü: "UE" };

/** Returns the ways to emboss a name as `FIRST/LAST`, with the fullest first. There is always at least one. */
export function holderNames(firstName: string, lastName: string): [string, ...string[]] {
  const [given, family] = [embossable(firstName) || "X", embossable(lastName) || "X"];
  const [first = given] = given.split(" ");
  const shortest = `${first[0]}./${family}`.slice(0, MAX_LENGTH).trimEnd();

  const [best = shortest, ...others] = new Set(
    [`${given}/${family}`, `${first}/${family}`, shortest].filter((name) => name.length <= MAX_LENGTH),
  );
  return [best, ...others];
}

export function parseHolderName(typed: string, field: string): string {
  const name = transliterate(typed);
  if (!/^[A-Z0-9][A-Z0-9 .-]*\/[A-Z0-9][A-Z0-9 .-]*$/.test(name) || name.length > MAX_LENGTH) {
    throw invalid(field, `must be FIRST/LAST: at most ${MAX_LENGTH} characters of A-Z 0-9 - . and space, with one /.`);
  }
  return name;
}

function embossable(name: string): string {
  return transliterate(name)
    .replace(/[^A-Z0-9 .-]/g, "")
    .replace(/ +/g, " ")
    .replace(/^[ .-]+| $/g, "");
}

function transliterate(text: string): string {
  return anyAscii(
    text
      .normalize("NFC")
      .toUpperCase()
      .replace(/[ÄÖÜ]/g, (letter) => UMLAUTS[letter] ?? letter),
  )
    .toUpperCase()
    .trim();
}
