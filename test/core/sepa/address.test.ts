import { expect, test } from "vitest";
import { addressFor } from "../../../src/core/sepa/address.ts";

const PROFILE = { street: "Musterstraße 1", postCode: "12345", city: "Köln", country: "DE" };

test("only a payment that leaves the EEA carries an address", () => {
  const carrying = (countries) =>
    countries
      .split(" ")
      .filter((country) => addressFor(`${country}00`, PROFILE).address)
      .join(" ");
  expect(carrying("DE FR NO IS LI HR CY MT")).toBe("");
  expect(carrying("CH GB GI MC SM AD VA AL MD ME MK RS")).toBe("CH GB GI MC SM AD VA AL MD ME MK RS");
  expect(addressFor("DE00", { ...PROFILE, city: null })).toEqual({ address: null, isLacking: false });
});

test.each([
  [{}, { street: "Musterstrasse", buildingNumber: "1", postCode: "12345", town: "Koeln", country: "DE" }],
  [{ street: "Straße des 17. Juni 12-14a" }, { street: "Strasse des 17. Juni", buildingNumber: "12-14a" }],
  [
    { street: "10 Sample Road", postCode: " " },
    { street: "10 Sample Road", buildingNumber: null, postCode: null },
  ],
  [
    { street: "x".repeat(100), city: "y".repeat(100) },
    { street: "x".repeat(70), town: "y".repeat(35) },
  ],
  [{ country: " deutschland " }, { country: "DE" }],
  [{ country: "Österreich" }, { country: "AT" }],
  [{ country: "Switzerland" }, { country: "CH" }],
  [{ country: "uk" }, { country: "GB" }],
])("the profile %j gives the address %j", (changes, address) => {
  expect(addressFor("CH00", { ...PROFILE, ...changes })).toMatchObject({ address, isLacking: false });
});

test.each([
  { street: null },
  { street: "-" },
  { city: "" },
  { country: null },
  { country: "Atlantis" },
  { country: "EU" },
  { country: "XX" },
])("the profile %j lacks an address", (changes) => {
  expect(addressFor("CH00", { ...PROFILE, ...changes })).toEqual({ address: null, isLacking: true });
});
