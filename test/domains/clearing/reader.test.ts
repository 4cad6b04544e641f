import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readUpload } from "../../../src/domains/clearing/import/read-upload.ts";
import { Problem } from "../../../src/platform/problem.ts";
import { hasControlCharacters, isStorable } from "../../../src/platform/text.ts";
import { times } from "../../support/api.ts";
import { PAYEE } from "../../support/customer.ts";
import { seeded } from "../../support/seeded.ts";
import { asNotification, asReport, camt, file, STRANGER, statement } from "./camt.ts";

const ACCOUNT = PAYEE.iban;
const ENTRIES = [
  { amount: 1999, reference: "0042", e2eId: "1e3", debtor: "Jörg Müßig", from: STRANGER, purpose: "Tür &amp; Tor" },
  { amount: -820, mandate: "007", creditor: "Strom AG", to: STRANGER },
  { amount: 300, details: [{ amount: 100 }, { amount: 200 }] },
];
const CLEAN = camt(ACCOUNT, ENTRIES, { balances: [0, 1479] });

function read(body) {
  const { statements } = readUpload(Buffer.from(body));
  return statements.flatMap(({ entries }) => entries.map(({ id, sumId, ...entry }) => entry));
}
const zip = (files, options = {}) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), options),
  );
const declared = (encoding) => CLEAN.replace("UTF-8", encoding);

test("references stay text, and amounts become exact cents", () => {
  expect(read(CLEAN)).toMatchObject([
    {
      kind: "CREDIT",
      amountCents: 1999,
      bankReference: "0042",
      e2eId: "1e3",
      name: "Jörg Müßig",
      purpose: "Tür & Tor",
    },
    { kind: "DIRECT_DEBIT", amountCents: -820, mandateNumber: "007", bookingDate: new Date("2026-03-01T23:00:00Z") },
    { amountCents: 100 },
    { amountCents: 200 },
  ]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2 ** 31 - 1 }), (amount) => {
      expect(read(camt(ACCOUNT, [{ amount }]))[0].amountCents).toBe(amount);
    }),
    seeded(300),
  );
});

test("an entry's fingerprint is the one that earlier releases have stored", () => {
  expect(
    read(CLEAN)
      .slice(0, 2)
      .map((entry) => entry.fingerprint),
  ).toMatchInlineSnapshot(`
    [
      "NDqBwQ4C8ED-hovdjPjHjBJndF5",
      "6m2jdG6GTRrAV1IqC_gju3zrUUk",
    ]
  `);
});

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16 LE", Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(CLEAN, "utf16le")],
  ["Latin-1", Buffer.from(declared("ISO-8859-1"), "latin1")],
  ["Latin-1 declared as UTF-8", Buffer.from(CLEAN, "latin1")],
  ["UTF-8 declared as Latin-1", declared("ISO-8859-1")],
  ["CRLF and padded values", CLEAN.replaceAll(">", ">\r\n\t ")],
  ["namespace prefixes", CLEAN.replace(/<(\/?)(?=[A-Z])/g, "<$1ns2:").replace("xmlns=", "xmlns:ns2=")],
  ["several statements", file(...ENTRIES.map((entry) => statement(ACCOUNT, [entry])), statement(STRANGER, []))],
  [
    "IBANs under Othr",
    CLEAN.replace(/<IBAN>(\w+)<\/IBAN>/g, (_, iban) => `<Othr><Id>${iban.toLowerCase()}</Id></Othr>`),
  ],
  ["padded amounts", CLEAN.replace(/"EUR">([\d.]+)/g, '"EUR">00$1000')],
  ["CDATA, comments and character references", CLEAN.replace("Tür &amp; Tor", "T&#xFC;r<!-- x --> <![CDATA[&]]> Tor")],
  [
    "version 02",
    CLEAN.replace(".08", ".02")
      .replace(/<\/?Pty>/g, "")
      .replaceAll("<Cd>BOOK</Cd>", "BOOK"),
  ],
  ["version 13", CLEAN.replace(".08", ".13")],
  ["the form of a report", asReport(CLEAN)],
  ["the form of a notification", asNotification(CLEAN)],
  ["a ZIP around it", zip({ "a/": "", "a/b.xml": CLEAN, "__MACOSX/a/._b.xml": "x", "b.pdf": "%PDF-1.7" })],
  ["a ZIP whose names start with ./", zip({ "./b.xml": CLEAN, "./._b.xml": "x", "./.DS_Store": "x" })],
  ["an uncompressed ZIP around its UTF-16", zip({ C53: Buffer.from(CLEAN, "utf16le") }, { level: 0 })],
  ["dates with an offset", CLEAN.replaceAll("2026-03-02", "2026-03-02+01:00")],
])("a file with %s reads like a clean one", (_, body) => {
  expect(read(body)).toEqual(read(CLEAN));
});

test.each([
  ["", /is empty/],
  ['{"xml": 1}', /not well-formed XML at line 1/],
  ["PK\x03\x04", /ZIP archive/],
  [zip({}), /ZIP archive with nothing to import/],
  [zip({ "a.sta": ":20:X\n:25:1/2" }), /a.sta is left out: it is MT940/],
  [zip({ "a.xml": CLEAN, "b.xml": CLEAN.slice(0, -30) }), /^b.xml: The file is cut off/],
  [zip({ "a.xml": CLEAN }).subarray(0, -5 - 22), /cut off or damaged/],
  [
    Buffer.from(zip({ "a.xml": CLEAN }, { level: 0 }).toString("latin1").replace("19.99", "99.99"), "latin1"),
    /damaged/,
  ],
  ["<html></html>", /not a camt.052, camt.053 .* but <html>/],
  [CLEAN.replace("053", "060"), /but urn:.*camt.060/],
  [CLEAN.replace(".08", ".01"), /version 02 or later/],
  [file(), /holds no statement/],
  [CLEAN.slice(0, -30), /cut off/],
  [Buffer.from(CLEAN).with(Buffer.from(CLEAN).indexOf("Strom"), 0xe4), /not valid UTF-8/],
  [CLEAN + CLEAN, /second document/],
  [CLEAN.replace("</Ntry>", ""), /outside BkToCstmrStmt\/Stmt/],
  [CLEAN.replace("&amp;", "&nbsp;"), /not well-formed/],
  [CLEAN.replace("<Document", '<!DOCTYPE Document [<!ENTITY a "b">]><Document'), /DOCTYPE/],
  [CLEAN.replace(' Ccy="EUR">19.99', ">19.99"), /^Stmt\[1]\/Ntry\[1] \(0042\): the amount 19.99 is in no currency/],
  [CLEAN.replace("8.20", "8.201"), /^Stmt\[1]\/Ntry\[2]: the amount "8.201" has a fraction of a cent/],
  [CLEAN.replace('"EUR">2.00', '"EUR">2.001'), /Ntry\[3]\/TxDtls\[2]: .* fraction/],
  [CLEAN.replace("8.20", "8,20"), /Ntry\[2]: .* not a number/],
  [CLEAN.replace("8.20", "-8.20"), /not a number/],
  [CLEAN.replace("8.20", "21474836.48"), /the most that one booking can hold/],
  [CLEAN.replace("DBIT", "D"), /Ntry\[2]: CdtDbtInd/],
  [CLEAN.replace("BOOK", "DONE"), /status \(Sts\) is "DONE"/],
  [CLEAN.replace("03-02", "02-30"), /BookgDt "2026-02-30"/],
  [CLEAN.replace(/<Acct>.*?<\/Acct>/, ""), /^Stmt\[1]: names no account/],
])("bad file %# is refused with its cause", (body, cause) => {
  expect(() => read(body)).toThrow(expect.objectContaining({ status: 400, message: expect.stringMatching(cause) }));
});

test("a file that is cut anywhere is refused", () => {
  const bytes = Buffer.from(CLEAN.trimEnd());
  for (let length = 0; length < bytes.length; length += 1)
    expect(() => read(bytes.subarray(0, length))).toThrow(Problem);
});

test("a ZIP archive with any byte changed reads as before, or is refused", () => {
  const bytes = zip({ "a.xml": CLEAN });
  for (const [at, byte] of bytes.entries()) {
    let entries;
    try {
      entries = read(bytes.with(at, byte ^ 0x81));
    } catch (error) {
      expect(error, `byte ${at}`).toBeInstanceOf(Problem);
      continue;
    }
    expect(entries, `byte ${at}`).toEqual(read(CLEAN));
  }
});

test("a page takes only the balances that are its own", () => {
  const balancesOf = (page, isLast, change = (xml) => xml) => {
    const xml = camt(ACCOUNT, [{ amount: 1 }], { page, balances: [0, 3] });
    const paged = change(xml.replace("</PgNb>", `$&<LastPgInd>${isLast}</LastPgInd>`));
    const { openingCents, closingCents } = readUpload(Buffer.from(paged)).statements[0].header;
    return [openingCents, closingCents];
  };
  expect([balancesOf(1, false), balancesOf(2, false), balancesOf(3, true), balancesOf(1, true)]).toEqual([
    [0, null],
    [null, null],
    [null, 3],
    [0, 3],
  ]);
  expect(balancesOf(2, false, (xml) => xml.replace(/OPBD|CLBD/g, "ITBD"))).toEqual([0, 3]);
});

test("an entry's own amount governs its details", () => {
  const amounts = (entry) => read(camt(ACCOUNT, [entry])).map((e) => [e.amountCents, e.isCollective]);
  expect(amounts({ amount: 500, details: [{ amount: 77 }] })).toEqual([[500, false]]);
  expect(amounts({ amount: 500, details: [{ amount: 100 }, { amount: 200 }] })).toEqual([[500, true]]);
  expect(amounts({ amount: 500, details: [{ amount: 500 }, {}] })).toEqual([[500, true]]);
  expect(amounts({ amount: -5, details: [{ amount: -7 }, { amount: 2 }] }).map(([cents]) => cents)).toEqual([-7, 2]);
});

test("a file with too many entries, or too much text, is refused as too large", () => {
  const tooLarge = expect.objectContaining({ status: 413 });
  expect(() => read(camt(ACCOUNT, [{ amount: 1, details: times(10_001, () => ({})) }]))).toThrow(tooLarge);
  expect(() =>
    read(
      camt(
        ACCOUNT,
        times(2_600, () => ({ amount: 1, purpose: "x".repeat(1_000) })),
      ),
    ),
  ).toThrow(tooLarge);
});

test("whatever is done to a file, reading it gives storable entries or a Problem", () => {
  const tokens = CLEAN.match(/<[^>]*>|[^<]+/g);
  const nasty = [
    "\0",
    "&#0;",
    "&#xD800;",
    "&#x110000;",
    "&",
    "<",
    "]]>",
    "<![CDATA[",
    "<!--",
    "<?",
    "<!x>",
    "\u202e",
    "1e9",
    ".",
    "9".repeat(30),
    "<__proto__ __proto__='1' hasOwnProperty='1' a='1'/>",
    "&constructor;",
    "0000-00-00",
  ];
  const piece = fc.oneof(fc.constantFrom("", ...tokens), fc.constantFrom(...nasty), fc.string({ unit: "binary" }));
  const texts = tokens.flatMap((token, index) => (token.startsWith("<") ? [] : index));
  const place = fc.oneof(fc.nat(tokens.length - 1), fc.constantFrom(...texts));
  const edits = fc.array(fc.tuple(place, piece), { minLength: 1, maxLength: 3 });
  const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 1 });
  const seen = { read: 0, refused: 0 };

  fc.assert(
    fc.property(edits, flips, fc.constantFrom("utf8", "utf16le", "latin1"), (changes, bytesToSet, encoding) => {
      const bytes = Buffer.from(changes.reduce((all, [at, text]) => all.with(at, text), tokens).join(""), encoding);
      for (const [at, value] of bytesToSet) bytes[at % bytes.length] = value;
      let entries;
      try {
        entries = read(bytes);
      } catch (error) {
        seen.refused += 1;
        return error instanceof Problem && error.status === 400;
      }
      seen.read += 1;
      const isClean = (value) => typeof value !== "string" || (isStorable(value) && !hasControlCharacters(value));
      return entries.every(
        (e) => Number.isSafeInteger(e.amountCents) && e.amountCents !== 0 && Object.values(e).every(isClean),
      );
    }),
    seeded(Number(process.env.RUNS ?? 3_000)),
  );
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(100);
});
