import XmlBuilder from "fast-xml-builder";
import { formatCents } from "../../platform/money.ts";

// Text that Postgres can hold and XML 1.0 cannot, not even escaped.
const NOT_XML = /[\p{Cc}\ufffe\uffff]/gu;

const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  tagValueProcessor: (_, value) => String(value).replace(NOT_XML, " "),
});

/** An ISO 20022 message. Properties become elements in their order; an `undefined` one is left out. */
export function writeIsoDocument(messageType: string, content: object): string {
  const document = { Document: { "@xmlns": `urn:iso:std:iso:20022:tech:xsd:${messageType}`, ...content } };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${builder.build(document)}\n`;
}

/** ISO 20022's amounts have no sign. */
export function euroAmount(amountCents: number): object {
  return { "@Ccy": "EUR", "#text": formatCents(Math.abs(amountCents)) };
}

export function ibanAccount(iban: string): object {
  return { Id: { IBAN: iban } };
}
