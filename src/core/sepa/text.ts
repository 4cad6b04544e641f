import anyAscii from "any-ascii";

// Where a German reader expects another spelling than any-ascii's, or SEPA has a character that means the same.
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

/** Any text in the character set that SEPA and SWIFT share. What has no spelling there becomes a full stop. */
export function toSepaText(text: string, maxLength: number): string {
  return respell(anyAscii(respell(text.normalize("NFC"))))
    .replace(/\s+/g, " ")
    .replace(/[^a-zA-Z0-9/\-?:().,'+ ]/g, ".")
    .trim()
    .slice(0, maxLength)
    .trimEnd();
}

/** SEPA forbids an identifier to start or end with a slash, or to hold two in a row. */
export function toSepaIdentifier(text: string): string {
  return toSepaText(text, 35)
    .replace(/\/{2,}/g, "/")
    .replace(/^[/ ]+|[/ ]+$/g, "");
}

/** One of our ids, short enough for ISO 20022's 35 characters. */
export function toReference(id: string): string {
  return id.replaceAll("-", "");
}

/** The id that a reference stands for, if it has the form of ours. Some banks report references in upper case. */
export function fromReference(reference: string | null): string | undefined {
  if (!reference || !/^[0-9a-f]{32}$/i.test(reference)) return undefined;
  return reference.toLowerCase().replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
