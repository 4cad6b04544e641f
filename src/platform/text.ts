// Control characters, line breaks, and the marks that reorder the text around them.
const CONTROL = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/u;
const VISIBLE = /[^\p{White_Space}\p{Default_Ignorable_Code_Point}\u2800]/u;

/** Postgres can hold neither a NUL nor half a surrogate pair. */
export function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes("\0");
}

export function hasControlCharacters(text: string): boolean {
  return CONTROL.test(text);
}

export function isBlank(text: string): boolean {
  return !VISIBLE.test(text);
}

/** Characters as Postgres counts them: an emoji is one, not two UTF-16 units or four bytes. */
export function countCharacters(text: string): number {
  let count = 0;
  for (const _ of text) count += 1;
  return count;
}
