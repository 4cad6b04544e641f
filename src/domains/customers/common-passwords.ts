import { Problem } from "../../platform/problem.ts";

// A password is common if it is one of these, with or without digits and signs around it.
const WORDS = new Set(
  `password passwort kennwort mypassword meinpasswort newpassword neuespasswort changeme letmein welcome willkommen
  secret geheim admin administrator login master default test testtest kontor konto banking bank money geld
  iloveyou ichliebedich loveme lovely love liebe schatz schatzi hello hallo hallohallo whatever trustno freedom
  sunshine sonnenschein princess prinzessin starwars superman batman spiderman pokemon minecraft dragon monkey shadow
  football fussball fußball baseball basketball soccer liverpool chelsea arsenal schalke borussia dortmund bayern
  computer internet samsung google iphone mercedes ferrari porsche chocolate schokolade butterfly schmetterling
  summer sommer winter spring frühling autumn herbst deutschland germany berlin hamburg münchen
  michael michelle jennifer jessica jordan charlie daniel thomas andreas alexander christian sebastian
  abc abcd asd asdf qwe qwer qwerty qwertz azerty qweasd qweasdzxc qweasdyxc qazwsx qazwsxedc qaywsx`.split(/\s+/),
);
// A password is also common if it is a stretch of one of these, forwards or backwards.
const RUNS = [
  "01234567890123456789",
  "12345678910",
  "abcdefghijklmnopqrstuvwxyz",
  "qwertyuiopasdfghjklzxcvbnm",
  "qwertzuiopüasdfghjklöäyxcvbnm",
  "1q2w3e4r5t6y7u8i9o0p",
  "1q2w3e4r5t6z7u8i9o0p",
  "1qaz2wsx3edc4rfv",
  "1qay2wsx3edc4rfv",
  "zaq12wsx",
  "a1b2c3d4e5f6",
  "1122334455667788",
  "147258369",
  "123654789",
  "1234554321",
  "12344321",
].flatMap((run) => [run, [...run].reverse().join("")]);
const REPEATED = /^(.{1,4})\1+$/u;
const LOOKALIKES: Readonly<Record<string, string>> = { "@": "a", 4: "a", 3: "e", 1: "i", 0: "o", $: "s", 5: "s" };

/** Refuses a password that is among an attacker's first guesses. */
export function requireUncommonPassword(password: string, email: string): void {
  const typed = password.normalize("NFKC").toLowerCase().replace(/\s/g, "");
  const core = typed.replace(/^\P{L}+|\P{L}+$/gu, "").replace(/\P{L}/gu, (sign) => LOOKALIKES[sign] ?? sign);
  const address = email.toLowerCase();
  const isCommon =
    WORDS.has(core) ||
    REPEATED.test(typed) ||
    RUNS.some((run) => run.includes(typed) || (core.length >= 5 && run.includes(core))) ||
    [address, address.split("@")[0]].includes(typed);
  if (isCommon) {
    throw new Problem("security/common-password", "it is too easy to guess. Choose another.", { field: "password" });
  }
}
