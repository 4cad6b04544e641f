// Matches control characters, line breaks, and the marks that reorder the text around them.
const CONTROL = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/u;
const VISIBLE = /[^\p{White_Space}\p{Default_Ignorable_Code_Point}\u2800]/u;

/** Tells whether Postgres can store the text. It can hold neither a NUL nor half a surrogate pair. */
export function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes("\0");
}

/** Tells whether the text holds a control character, a line break or a mark that reorders text. */
export function hasControlCharacters(text: string): boolean {
  return CONTROL.test(text);
}

/** Tells whether the text has no visible character. */
export function isBlank(text: string): boolean {
  return !VISIBLE.test(text);
}

/** Counts characters as Postgres does, by code point. A surrogate pair counts as one. */
export function countCharacters(text: string): number {
  let count = 0;
  for (const _ of text) count += 1;
  return count;
}
