import anyAscii from "any-ascii";

type Spelling = "long" | "short";

// These spellings override any-ascii's. They are the German forms of letters, words for signs, and the nearest
// punctuation. The second is for a text that would be too long with the first.
const SPELLINGS: Readonly<Record<string, readonly [long: string, short?: string]>> = {
  ä: ["ae", "a"],
  ö: ["oe", "o"],
  ü: ["ue", "u"],
  ß: ["ss", "s"],
  æ: ["ae", "a"],
  œ: ["oe", "o"],
  "%": ["Prozent", "pct"],
  "‰": ["Promille"],
  "€": ["EUR", "E"],
  "£": ["GBP"],
  $: ["Dollar", "Dlr"],
  "§": ["Par.", "P"],
  "#": ["Nr.", "N"],
  "@": ["(at)", "at"],
  "…": ["...", "."],
  "&": ["+"],
  '"': ["'"],
  "`": ["'"],
  _: ["-"],
  "~": ["-"],
  ";": [","],
  "=": [":"],
  "|": ["/"],
  "\\": ["/"],
  "[": ["("],
  "]": [")"],
  "{": ["("],
  "}": [")"],
};
const SIGNS_AS_WORDS = /[%‰€£$§¼-¾⅐-⅞]/g;
const OUTSIDE_SEPA = /[^a-zA-Z0-9/\-?:().,'+ ]/gu;

/**
 * Converts text to the character set that SEPA and SWIFT share. It takes the short spellings if the long ones do not
 * fit, and cuts the text if those do not either. `fitsSepa` tells beforehand whether it would.
 */
export function toSepaText(text: string, maxLength: number): string {
  const long = convert(text, "long");
  return long.length <= maxLength ? long : convert(text, "short").slice(0, maxLength).trimEnd();
}

export function fitsSepa(text: string, maxLength: number): boolean {
  return convert(text, "short").length <= maxLength;
}

function convert(given: string, spelling: Spelling): string {
  let text = given.normalize("NFC").replace(/(?<=\d ?)\*(?= ?\d)/g, "x");
  // any-ascii writes an emoji's whole name.
  if (spelling === "short") text = text.replace(/[\p{Extended_Pictographic}\p{Emoji_Presentation}]/gu, ".");
  // A space keeps 1½ from becoming 11/2.
  text = text.replace(spelling === "long" ? SIGNS_AS_WORDS : /[¼-¾⅐-⅞]/g, setApart);

  // The second pass respells the signs that any-ascii has written.
  return respell(anyAscii(respell(text, spelling)), spelling)
    .replace(/\s+/g, " ")
    .replace(OUTSIDE_SEPA, placeholderFor)
    .trim();
}

function respell(text: string, spelling: Spelling): string {
  return text.replace(OUTSIDE_SEPA, (character, at: number) => {
    const [long, short = long] = SPELLINGS[character.toLowerCase()] ?? [];
    const spelled = spelling === "long" ? long : short;
    if (spelled === undefined || !/\p{L}/u.test(character)) return spelled ?? character;

    // A letter follows the case of its word: Bäcker, Ärger, BÄCKER, STRAßE.
    const [before, after] = [text.slice(Math.max(at - 2, 0), at), text.charAt(at + 1)];
    const isAmongCapitals = /\p{Lu}/u.test(after) || (/\p{Lu}$/u.test(before) && !/\p{Ll}/u.test(after));
    if (character === character.toLowerCase())
      return character === "ß" && /^\p{Lu}{2}$/u.test(before) ? spelled.toUpperCase() : spelled;
    return isAmongCapitals ? spelled.toUpperCase() : spelled.charAt(0).toUpperCase() + spelled.slice(1);
  });
}

function setApart(sign: string, at: number, text: string): string {
  const gapTo = (neighbour: string): string => (/[\p{L}\d]/u.test(neighbour) ? " " : "");
  return gapTo(text.charAt(at - 1)) + sign + gapTo(text.charAt(at + 1));
}

/** A character with no equivalent becomes a full stop, except before a digit, where that would be a decimal point. */
function placeholderFor(_: string, at: number, text: string): string {
  return /\d/.test(text.charAt(at + 1)) ? " " : ".";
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
