import fc from "fast-check";
import { expect, test } from "vitest";
import { fitsSepa, toSepaText } from "../../../src/core/sepa/text.ts";
import { seeded } from "../../support/seeded.ts";

test("a text keeps its sense in SEPA's alphabet", () => {
  const spellings = {
    "2% Skonto": "2 Prozent Skonto",
    "BÄCKER Bäcker Ärger ÖL MENÜ": "BAECKER Baecker Aerger OEL MENUE",
    "Straße STRAßE Maße": "Strasse STRASSE Masse",
    "12€ oder $13, §19": "12 EUR oder Dollar 13, Par. 19",
    "1½ Tage, 3*4 m²": "1 1/2 Tage, 3x4 m2",
    "#7; a@b.de [neu]": "Nr.7, a(at)b.de (neu)",
    "1^2!": "1 2.",
    "Müller & Łukasz": "Mueller + Lukasz",
  };
  expect(Object.keys(spellings).map((text) => toSepaText(text, 140))).toEqual(Object.values(spellings));
});

test("a text that would be too long takes the short spellings, and is cut only if it is still too long", () => {
  const purpose = `${"Büro Größe ".repeat(11)}RE-2027-004711`;
  expect(toSepaText(purpose, 140)).toBe(`${"Buro Grose ".repeat(11)}RE-2027-004711`);
  expect([fitsSepa(purpose, 140), fitsSepa("щ".repeat(36), 140)]).toEqual([true, false]);
  expect(toSepaText("щ".repeat(36), 140)).toBe("shch".repeat(35));
});

test("any text ends up within the alphabet and the length", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", maxLength: 40 }), (text) => {
      expect(toSepaText(text, 35)).toMatch(/^[a-zA-Z0-9/\-?:().,'+ ]{0,35}$/);
    }),
    seeded(200),
  );
});
