import anyAscii from "any-ascii";
import type { PayeeCheck } from "../../../generated/public.ts";
import { closeMatch, MATCH, NO_MATCH } from "./results.ts";

export interface HolderName {
  readonly firstName: string;
  readonly lastName: string;
}

interface Word {
  readonly text: string;
  readonly isSurname: boolean;
}

const TITLES = new Set(
  "dr prof dipl ing kfm kffr med dent vet jur rer nat pol phil habil mag phd mba msc bsc herr herrn frau mr mrs ms miss mx mme".split(
    " ",
  ),
);
const PARTICLES = new Set("von vom van zu zum zur der den de del della di da dos du la le al el ter ten".split(" "));
const LONG_FORMS: Readonly<Record<string, string>> = { ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa" };
// This finds the e that stands for an umlaut's dots, as in Mueller. It spares that of Bauer, Michael, Manuela and Zoe.
const UMLAUT_E = /(?<=[ao]|(?<![aeq])u)e(?!(l[ae]?)?\b)/g;

// Each of these writes lower-case text in ASCII. Müller, Mueller and Muller have at least one spelling in common.
const SPELLINGS: readonly ((text: string) => string)[] = [
  (text) => toAscii(text),
  (text) => toAscii(text.replace(/[äöüøå]/g, (letter) => LONG_FORMS[letter] ?? letter)),
  (text) => toAscii(text).replace(UMLAUT_E, ""),
];

const MOST_MISTAKES = 2;
const MOST_EXTRA_WORDS = 2;
const SHORT_WORD = 2;
const LONG_WORD = 8;

/** Compares the name that a payer typed with an account holder's. docs/payee-check.md lists the rules. */
export function matchName(typed: string, holder: HolderName): PayeeCheck {
  const pairs = SPELLINGS.flatMap((spellHeld) => {
    const held = [
      ...withoutLeadingTitles(wordsOf(holder.firstName, spellHeld)).map((text) => ({ text, isSurname: false })),
      ...withoutLeadingTitles(wordsOf(holder.lastName, spellHeld)).map((text) => ({ text, isSurname: true })),
    ];
    // A title stays if it is the holder's name, as in Anna Herr.
    const isName = (word: string): boolean => !TITLES.has(word) || held.some(({ text }) => text === word);
    return SPELLINGS.map((spellTyped) => ({ given: wordsOf(typed, spellTyped).filter(isName), held }));
  });

  if (pairs.some(({ given, held }) => given.length > 0 && given.join("") === joined(held))) return MATCH;
  const isClose = pairs.some(
    ({ given, held }) => isCloseWordByWord(given, held) || isCloseAsOneWord(given, joined(held)),
  );
  return isClose ? closeMatch(`${holder.firstName} ${holder.lastName}`) : NO_MATCH;
}

/** Pairs the words in any order. Both a first name and the surname must be given, so that no name can be looked up. */
function isCloseWordByWord(given: readonly string[], held: readonly Word[]): boolean {
  const extra = [...given];
  const missing = new Set(held);
  const pairUp = (fits: (typed: string, word: Word) => boolean): number => {
    const before = missing.size;
    for (const word of missing) {
      const index = extra.findIndex((typed) => fits(typed, word));
      if (index === -1) continue;
      extra.splice(index, 1);
      missing.delete(word);
    }
    return before - missing.size;
  };

  pairUp((typed, { text }) => typed === text);
  const mistakes =
    pairUp((typed, { text }) => text.length > SHORT_WORD && isWithinEdits(typed, text, 1)) +
    2 * pairUp((typed, { text }) => text.length >= LONG_WORD && isWithinEdits(typed, text, 2));
  const initials = pairUp((typed, { text, isSurname }) => !isSurname && typed === text.charAt(0));

  const found = held.filter((word) => !missing.has(word));
  const hasFirstName = found.some(({ isSurname }) => !isSurname);
  const hasSurname = found.some((word) => word.isSurname && (!PARTICLES.has(word.text) || word === held.at(-1)));
  // Further words count only beside the whole name. Otherwise one check could try many initials or names.
  const mostExtra = missing.size === 0 && initials === 0 ? MOST_EXTRA_WORDS : 0;
  return hasFirstName && hasSurname && mistakes <= MOST_MISTAKES && extra.length <= mostExtra;
}

/** Finds one mistake in a name whose words are divided differently, such as Annalena and Anna-Lena. */
function isCloseAsOneWord(given: readonly string[], held: string): boolean {
  return given.length > 1 && held.length >= LONG_WORD && isWithinEdits(given.join(""), held, 1);
}

/** An edit adds, drops or replaces a letter, or swaps two neighbours. */
function isWithinEdits(one: string, other: string, edits: number): boolean {
  if (one === other) return true;
  if (edits === 0) return false;
  let at = 0;
  while (one[at] === other[at]) at += 1;
  const fitsAfter = (skipOne: number, skipOther: number): boolean =>
    isWithinEdits(one.slice(at + skipOne), other.slice(at + skipOther), edits - 1);
  const isSwap = one[at] === other[at + 1] && one[at + 1] === other[at];
  return fitsAfter(1, 1) || fitsAfter(1, 0) || fitsAfter(0, 1) || (isSwap && fitsAfter(2, 2));
}

function wordsOf(name: string, spell: (text: string) => string): string[] {
  const letters = name
    .replace(/['’‘`´ʼ\p{Default_Ignorable_Code_Point}]/gu, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ");
  return spell(letters).split(" ").filter(Boolean);
}

function toAscii(text: string): string {
  return anyAscii(text)
    .toLowerCase()
    .replace(/[^a-z\d ]/g, "");
}

function withoutLeadingTitles(words: readonly string[]): readonly string[] {
  // If every word looks like a title, the index is -1 and the last word stays.
  return words.slice(words.findIndex((word) => !TITLES.has(word)));
}

function joined(words: readonly Word[]): string {
  return words.map(({ text }) => text).join("");
}
