import anyAscii from "any-ascii";

// These spellings override any-ascii's. They are the German forms of umlauts, and the nearest SEPA punctuation.
const SPELLINGS: Readonly<Record<string, string>> = {
  ä: "ae",
  ö: "oe",
  ü: "ue",
  Ä: "Ae",
  Ö: "Oe",
  Ü: "Ue",
  "&": "+",
  '"': "'",
  _: "-",
};

const respell = (text: string): string => text.replace(/[äöüÄÖÜ&"_]/g, (letter) => SPELLINGS[letter] ?? letter);

/** Converts text to the character set that SEPA and SWIFT share. A character with no equivalent becomes a full stop. */
export function toSepaText(text: string, maxLength: number): string {
  return respell(anyAscii(respell(text.normalize("NFC"))))
    .replace(/\s+/g, " ")
    .replace(/[^a-zA-Z0-9/\-?:().,'+ ]/g, ".")
    .trim()
    .slice(0, maxLength)
    .trimEnd();
}

/** Converts text to a SEPA identifier, which must not start or end with a slash, or have two in a row. */
export function toSepaIdentifier(text: string): string {
  return toSepaText(text, 35)
    .replace(/\/{2,}/g, "/")
    .replace(/^[/ ]+|[/ ]+$/g, "");
}

/** Removes the hyphens from a UUID, so that it fits ISO 20022's limit of 35 characters. */
export function toReference(id: string): string {
  return id.replaceAll("-", "");
}

/**
 * Converts a reference back to a UUID, or returns `undefined` if it has another form. It accepts upper case, because
 * some banks report references that way.
 */
export function fromReference(reference: string | null): string | undefined {
  if (!reference || !/^[0-9a-f]{32}$/i.test(reference)) return undefined;
  return reference.toLowerCase().replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
