import XmlBuilder from "fast-xml-builder";
import { formatCents } from "../../platform/money.ts";

// Postgres can store these characters, but XML 1.0 forbids most of them, even when they are escaped.
const NOT_XML = /[\p{Cc}\ufffe\uffff]/gu;

const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  tagValueProcessor: (_, value) => String(value).replace(NOT_XML, " "),
});

/** Writes an ISO 20022 message. Properties become elements in their order, and an `undefined` one is left out. */
export function writeIsoDocument(messageType: string, content: object): string {
  const document = { Document: { "@xmlns": `urn:iso:std:iso:20022:tech:xsd:${messageType}`, ...content } };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${builder.build(document)}\n`;
}

/** Writes an amount in euros. It drops the sign, because amounts in ISO 20022 have none. */
export function euroAmount(amountCents: number): object {
  return { "@Ccy": "EUR", "#text": formatCents(Math.abs(amountCents)) };
}

/** Writes an amount with the indicator that stands for its sign. */
export function signedAmount(amountCents: number): object {
  return { Amt: euroAmount(amountCents), CdtDbtInd: amountCents < 0 ? "DBIT" : "CRDT" };
}

export function ibanAccount(iban: string): object {
  return { Id: { IBAN: iban } };
}
