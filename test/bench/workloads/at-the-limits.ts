// The largest requests that Kontor accepts. Each must succeed: a refusal would prove nothing about memory.
import assert from "node:assert/strict";
import { limits } from "../../../src/platform/limits.ts";
import { times } from "../../support/api.ts";
import type { Bank } from "../../support/bank.ts";
import { PAYEE } from "../../support/customer.ts";
import { figure } from "../rig/report.ts";
import { seedHistory } from "../rig/seed.ts";
import { sampleStatement } from "./sample-statement.ts";

/** Prepares on one Worker, and returns what to do on the measured one. That resolves with the size that it reached. */
export type LimitCase = (seeder: Bank) => Promise<(measured: Bank) => Promise<string>>;

const CREATE_BATCH =
  "mutation ($transfers: [CreateSepaTransferInput!]!) { createTransfers(transfers: $transfers) { confirmationId } }";
const CSV = "query ($from: DateTime) { viewer { mainAccount { transactionsCSV(from: $from) } } }";

const inMegabytes = (bytes: number): string => `${figure(bytes / 1024 / 1024, 2)} MB`;
const jsonBytes = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));
const fullBatch = (personalNote?: string) =>
  times(limits.batchTransfers, (index) => ({ ...PAYEE, amount: 100, purpose: `Rechnung ${index}`, personalNote }));

const body: LimitCase = async (seeder) => {
  const { token } = await seeder.customer({ balance: 1_000_000 });
  const bytesOf = (transfers) => jsonBytes({ query: CREATE_BATCH, variables: { transfers } });
  const transfers = fullBatch("n".repeat((limits.bodyBytes - bytesOf(fullBatch(""))) / limits.batchTransfers));
  return async (bank) => {
    await bank.api(token).run(CREATE_BATCH, { transfers });
    return inMegabytes(bytesOf(transfers));
  };
};

const batch: LimitCase = async (seeder) => {
  const customer = await seeder.customer({ balance: 1_000_000 });
  return async (bank) => {
    const api = bank.api(customer.token);
    const { confirmationId } = await api.run(CREATE_BATCH, { transfers: fullBatch() });
    const { transfers } = await api.run(
      "mutation ($id: String!, $code: String!) { confirmTransfers(confirmationId: $id, authorizationToken: $code) { transfers { id status recipient iban amount purpose } } }",
      { id: confirmationId, code: await customer.latestCode() },
    );
    return `${figure(transfers.length)} transfers`;
  };
};

const reply: LimitCase = async (seeder) => {
  const customer = await seedHistory(seeder, 100_000);
  const dateOfLine = async (line: number) => {
    const newestFirst = "select booking_date from transactions where account_id = $1 order by 1 desc offset $2 limit 1";
    return (await seeder.sql(newestFirst, [customer.id, Math.floor(line)]))[0].booking_date;
  };
  const bytesPerLine = jsonBytes(await customer.run(CSV, { from: await dateOfLine(2_000) })) / 2_000;

  for (let share = 0.99; share > 0.7; share -= 0.03) {
    const from = await dateOfLine((share * limits.responseBytes) / bytesPerLine);
    const { errors } = await customer.api.send(CSV, { from });
    if (!errors) return async (bank) => inMegabytes(jsonBytes(await bank.api(customer.token).run(CSV, { from })));
    assert.equal(errors[0].extensions.code, "LIMIT_RESPONSE_SIZE", errors[0].message);
  }
  throw new Error("No export near the limit was accepted.");
};

const receipt: LimitCase = async (seeder) => {
  const customer = await seeder.customer();
  const id = await customer.book({ amount: 100 });
  const file = Buffer.alloc(limits.uploadBytes, "%PDF-1.7\n");
  return async (bank) => {
    const api = bank.api(customer.token);
    const { assetId, url, formData } = await api.run(
      'mutation ($id: ID!) { createTransactionAsset(transactionId: $id, name: "Beleg", filetype: "pdf") { assetId url formData { key value } } }',
      { id },
    );
    const form = new FormData();
    for (const { key, value } of formData) form.append(key, value);
    form.append("file", new Blob([file]), "Beleg.pdf");
    await succeed(fetch(url, { method: "POST", body: form }));

    const { fullsize } = await api.run(
      "mutation ($assetId: ID!) { finalizeTransactionAssetUpload(assetId: $assetId) { fullsize } }",
      { assetId },
    );
    return inMegabytes((await succeed(fetch(fullsize))).length);
  };
};

const statement: LimitCase = async (seeder) => {
  const customer = await seeder.customer();
  const { xml, entries, totalCents } = sampleStatement(customer.iban, limits.uploadBytes);
  return async (bank) => {
    const headers = { Authorization: `Bearer ${await bank.operator.token()}`, "Content-Type": "application/xml" };
    await succeed(fetch(`${bank.url}/api/admin/statements`, { method: "POST", headers, body: xml }));
    assert.equal(await customer.balance(), totalCents, "Not every entry was booked.");
    return `${inMegabytes(xml.length)}, ${figure(entries)} entries`;
  };
};

const passwordHash: LimitCase = async () => async (bank) => {
  await bank.customer({ canLogIn: true });
  return "1 hash";
};

async function succeed(request: Promise<Response>): Promise<Buffer> {
  const response = await request;
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`HTTP ${response.status}: ${bytes.subarray(0, 500)}`);
  return bytes;
}

export const AT_THE_LIMITS: Record<string, LimitCase> = {
  "a request body": body,
  "a batch": batch,
  "a reply": reply,
  "a receipt": receipt,
  "a bank statement": statement,
  "a password hash": passwordHash,
};
