import { expect, test } from "vitest";
import { matchName } from "../../../../src/domains/transfers/payee-check/match-name.ts";

// These pairs are model-labelled sample data. A slash divides the holder's first name from their last.
const PAIRS = {
  MATCH: [
    ["Jürgen/Müller", "Jürgen Müller"],
    ["Jürgen/Müller", "JUERGEN MUELLER"],
    ["Jürgen/Müller", "Dr. Jurgen Muller"],
    ["Jürgen/Müller", "Jürgen Mueller"],
    ["Jürgen/Müller", "Juergen Muller"],
    ["JUERGEN/MUELLER", "Dr. Jurgen Muller"],
    ["JUERGEN/MUELLER", "Jürgen Müller"],
    ["Dr. Jurgen/Muller", "JUERGEN MUELLER"],
    ["Jürgen/Müller", "  jürgen   müller. "],
    ["Jürgen/Müller", "Ju\u0308rgen Mu\u0308l\u00adler"],
    ["Jürgen/Müller", "Herr Prof. Dr.-Ing. Jürgen Müller, MBA"],
    ["Jürgen/Dr. Müller", "Jürgen Müller"],
    ["Anna/Herr", "Frau Anna Herr"],
    ["Anna-Lena/Weiß", "Anna Lena Weiss"],
    ["Anna-Lena/Weiß", "ANNALENA WEIẞ"],
    ["Seán/O'Brien", "Sean O’Brien"],
    ["Seán/O'Brien", "Sean O Brien"],
    ["José/García Núñez", "Jose Garcia Nunez"],
    ["Łukasz/Żółć", "Lukasz Zolc"],
    ["Søren/Ågård", "Soeren Aagaard"],
    ["İpek/Gül", "IPEK GUEL"],
    ["Işıl/Yılmaz", "Isil Yilmaz"],
    ["Иван/Петров", "Ivan Petrov"],
    ["Thị Hương/Nguyễn", "Thi Huong Nguyen"],
  ],
  CLOSE_MATCH: [
    ["Jürgen/Müller", "Jürgen Müler"],
    ["Jürgen/Müller", "Jürgen Mülelr"],
    ["Jürgen/Müller", "Jürgen Möller"],
    ["Jürgen/Müller", "Jürgn Müllerr"],
    ["Jürgen/Müller", "J. Müller"],
    ["Jürgen/Müller", "Müller, Jürgen"],
    ["Jürgen/Müller", "Mueller J."],
    ["Jürgen/Müller", "Jürgen Peter Müller"],
    ["Jürgen/Müller", "Jürgen Müller GmbH"],
    ["Anna Maria/Schmidt", "Anna Schmidt"],
    ["Anna Maria/Schmidt", "Anna M. Schmitt"],
    ["Hans-Peter/Roth", "H.-P. Roth"],
    ["Eva/Roth-Berger", "Eva Berger"],
    ["Eva/von der Heide", "Eva Heide"],
    ["Anna-Lena/Schmidt", "Annalena Schmitt"],
    ["Eva/Schumacher", "Eva Schuhmachers"],
    ["Michael/Roth", "Michal Roth"],
    ["Eva/Bauer", "Eva Baur"],
    ["Mario/Rossi", "Maria Rossi"],
    ["Minh/Le", "M. Le"],
  ],
  NO_MATCH: [
    ["Jürgen/Müller", "Finanzamt Neustadt"],
    ["Jürgen/Müller", "Müller"],
    ["Jürgen/Müller", "Herr Dr. Müller"],
    ["Jürgen/Müller", "Müller Müller"],
    ["Jürgen/Müller", "Müller GmbH"],
    ["Jürgen/Müller", "Jürgen"],
    ["Jürgen/Müller", "Jürgen M."],
    ["Jürgen/Müller", "J. M."],
    ["Jürgen/Müller", "K. Müller"],
    ["Jürgen/Müller", "H I J Müller"],
    ["Jürgen/Müller", "Sabine Müller"],
    ["Jürgen/Müller", "Jürgen Meier"],
    ["Jürgen/Müller", "Hans Karl Otto Jürgen Müller"],
    ["Anna Maria/Schmidt", "Anna Sophie Schmidt"],
    ["Anna Maria/Schmidt", "Anne Mario Schmitt"],
    ["Eva/von der Heide", "von der Heide"],
    ["Eva/von der Heide", "Eva von der"],
    ["Eva/Roth-Berger", "Roth Berger"],
    ["Wei/Li", "Wei Lu"],
    ["Jürgen/Müller", "Dr."],
    ["-/-", "..."],
  ],
};

test.each(Object.entries(PAIRS))("the pairs that give %s, with a name only for a close match", (result, pairs) => {
  const checks = pairs.map(([holder, typed]) => {
    const [firstName, lastName] = holder.split("/");
    return { typed, ...matchName(typed, { firstName, lastName }) };
  });
  expect(checks).toEqual(
    pairs.map(([holder, typed]) => ({
      typed,
      result,
      matchedName: result === "CLOSE_MATCH" ? holder.replace("/", " ") : undefined,
    })),
  );
});
