export const SAMPLE_FILES = {
  pdf: Buffer.from("%PDF-1.4\nsample\n%%EOF"),
  png: Buffer.from("\x89PNG\r\n\x1a\nsample", "latin1"),
  jpg: Buffer.from("\xff\xd8\xff\xe0sample", "latin1"),
};

export function upload({ url, formData }, bytes) {
  const body = new FormData();
  for (const { key, value } of formData) body.set(key, value);
  body.set("file", new Blob([bytes]), "any name");
  return fetch(url, { method: "POST", body });
}

/** Create, upload and finalize, with the SDK. */
export async function attachReceipt(customer, transactionId, filetype = "pdf", name = "Receipt") {
  const { transaction: model } = customer.sdk().models;
  const ticket = await model.createTransactionAsset({ transactionId, name, filetype });
  await upload(ticket, SAMPLE_FILES[filetype]);
  return model.finalizeTransactionAssetUpload({ assetId: ticket.assetId });
}
