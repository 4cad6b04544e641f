import { afterAll, expect, test, vi } from "vitest";
import { issueSignature } from "../../../src/domains/transactions/receipts/signed-urls.ts";
import { Keyring } from "../../../src/platform/keyring.ts";
import { refusal } from "../../support/api.ts";
import { startPrivateBank } from "../../support/private-bank.ts";
import { attachReceipt, SAMPLE_FILES, upload } from "../../support/receipts.ts";

const bank = await startPrivateBank();
afterAll(() => bank.stop());

async function withTransaction() {
  const customer = await bank.customer();
  const [transactionId, model] = [await customer.book({ amount: 500 }), customer.sdk().models.transaction];
  return {
    customer,
    transactionId,
    model,
    create: (filetype = "pdf") => model.createTransactionAsset({ transactionId, name: "Scan", filetype }),
  };
}

test("a receipt is created, uploaded, finalized, served and deleted, and the first fills the document fields", async () => {
  const { customer, transactionId, model } = await withTransaction();
  const first = await attachReceipt(customer, transactionId, "png", 'Büro "1".exe');
  const second = await attachReceipt(customer, transactionId, "jpg");
  const transaction = await model.fetchOne({ id: transactionId });
  expect(transaction).toMatchObject({
    assets: [{ id: first.id, filetype: "png" }, { id: second.id }],
    documentType: "INVOICE",
    documentNumber: expect.any(String),
  });

  const download = await fetch(transaction.documentDownloadUrl);
  expect(Buffer.from(await download.arrayBuffer())).toEqual(SAMPLE_FILES.png);
  expect(download.headers.get("Content-Type")).toBe("image/png");
  expect(download.headers.get("Content-Disposition")).toBe("attachment; filename*=UTF-8''B%C3%BCro%20%221%22.exe.png");

  expect(await model.deleteTransactionAsset({ assetId: first.id })).toEqual({ success: true });
  expect((await fetch(first.fullsize)).status).toBe(404);
  expect(
    (await fetch((await model.fetchOne({ id: transactionId })).documentPreviewUrl)).headers.get("Content-Type"),
  ).toBe("image/jpeg");
});

test("a URL works only for its own receipt, and only until it expires", async () => {
  const { customer, transactionId } = await withTransaction();
  const [first, second] = [await attachReceipt(customer, transactionId), await attachReceipt(customer, transactionId)];
  const keys = new Keyring(["test"]);
  const urlIssuedAgo = (ms) => {
    const then = Date.now() - ms;
    using _ = vi.spyOn(Date, "now").mockReturnValue(then);
    return first.fullsize.replace(/pass=.*/, `pass=${issueSignature({ keys }, "read", first.id)}`);
  };
  const urls = [
    urlIssuedAgo(1000),
    urlIssuedAgo(3_601_000),
    first.fullsize.replace(first.id, second.id),
    first.fullsize.replace(/\?.*/, ""),
  ];
  expect(await Promise.all(urls.map(async (url) => (await fetch(url)).status))).toEqual([200, 403, 403, 403]);
});

test.each([
  ["HTML that is called a PDF", Buffer.from("<script>alert(1)</script>"), "not a PDF, JPEG or PNG"],
  ["a PNG that is called a PDF", SAMPLE_FILES.png, "is of the type png"],
  ["an empty file", Buffer.alloc(0), "not a PDF, JPEG or PNG"],
  ["a byte more than 10 MB", Buffer.concat([SAMPLE_FILES.pdf], 10 * 1024 * 1024 + 1), "10 MB"],
])("%s is a 400 that says so, and cannot be finalized", async (_, bytes, cause) => {
  const { create, model } = await withTransaction();
  const ticket = await create();
  expect(await (await upload(ticket, bytes)).json()).toMatchObject({
    status: 400,
    field: "file",
    detail: expect.stringContaining(cause),
  });
  expect(await refusal(model.finalizeTransactionAssetUpload({ assetId: ticket.assetId }))).toMatchObject({
    status: 409,
  });
});

test("an upload needs its signed URL, takes 10 MB, and ends when it is finalized", async () => {
  const { create, model } = await withTransaction();
  expect(await refusal(create("gif"))).toMatchObject({ status: 400, message: expect.stringMatching(/^filetype/) });
  const ticket = await create("application/pdf");
  expect((await upload({ ...ticket, formData: [] }, SAMPLE_FILES.pdf)).status).toBe(403);
  expect((await upload(ticket, Buffer.concat([SAMPLE_FILES.pdf], 10 * 1024 * 1024))).status).toBe(204);

  const { model: stranger } = await withTransaction();
  expect(await refusal(stranger.finalizeTransactionAssetUpload({ assetId: ticket.assetId }))).toMatchObject({
    status: 404,
  });
  await model.finalizeTransactionAssetUpload({ assetId: ticket.assetId });
  expect(await refusal(stranger.deleteTransactionAsset({ assetId: ticket.assetId }))).toMatchObject({ status: 404 });
  expect((await upload(ticket, SAMPLE_FILES.pdf)).status).toBe(404);
});

test("cron removes uploads that were never finalized, and keeps the rest", async () => {
  const { customer, transactionId, create } = await withTransaction();
  const kept = await attachReceipt(customer, transactionId);
  await upload(await create(), SAMPLE_FILES.pdf);
  await bank.sql("update receipts set created_at = now() - interval '2 days' where account_id = $1", [customer.id]);
  await bank.runCron();

  expect(await bank.sql("select id from receipts where account_id = $1", [customer.id])).toEqual([{ id: kept.id }]);
  expect((await fetch(kept.fullsize)).status).toBe(200);
});

test("a page of 50 with splits, receipts and fees is one round trip, and each change to them at most two", async () => {
  const { customer, transactionId, model, create } = await withTransaction();
  await customer.book({ amount: -100_000 });
  await customer.generateHistory(46);
  let ticket;
  for (const write of [
    () => model.createSplit({ transactionId, splits: [{ amount: 500, category: "VAT_19" }] }),
    () => model.update({ id: transactionId, personalNote: "x" }),
    async () => (ticket = await create()),
    () => upload(ticket, SAMPLE_FILES.pdf),
    () => model.finalizeTransactionAssetUpload({ assetId: ticket.assetId }),
  ]) {
    expect(await bank.countTrips(write)).toBeLessThanOrEqual(2);
  }

  let page;
  const read = async () =>
    (page = await customer.transactions(
      "splits { amount } assets { name } vatAssets { name } fees { unitAmount } documentType",
    ));
  expect(await bank.countTrips(read)).toBe(1);
  expect(page).toHaveLength(50);
  expect(page).toContainEqual({
    splits: [{ amount: 500 }],
    assets: [{ name: "Scan" }],
    vatAssets: [{ name: "Scan" }],
    fees: [],
    documentType: "INVOICE",
  });
  expect(page.flatMap((transaction) => transaction.fees)).toContainEqual({ unitAmount: 300 });
});
