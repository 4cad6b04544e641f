import { readFileSync } from "node:fs";
import { join } from "node:path";
import { validateXML } from "xmllint-wasm";

/** ISO's schemas and other people's sample statements are kept outside the repository. */
export const hasIsoFiles = Boolean(process.env.ISO20022_DIR);

export const isoFile = (path) => readFileSync(join(process.env.ISO20022_DIR, path));

/** Validates a document against its ISO schema, and returns libxml2's errors. */
export async function schemaErrors(xml, messageType) {
  const schema = isoFile(`xsd/${messageType}.xsd`).toString();
  const { valid, errors, rawOutput } = await validateXML({ xml: [{ fileName: "file.xml", contents: xml }], schema });
  return valid ? [] : [rawOutput, ...errors];
}

/** Returns the text of each element with this name. */
export const textsOf = (xml, name) =>
  [...xml.matchAll(new RegExp(`<${name}(?: [^>]*)?>([^<]*)<`, "g"))].map((m) => m[1]);
