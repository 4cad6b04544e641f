import { createHmac } from "node:crypto";

const ENCODED_SECRET_PREFIX = "whsec_";

/** Returns the headers of a JSON body, with one signature for each secret, as Standard Webhooks specifies them. */
export function signedHeaders(id: string, body: string, secrets: readonly string[]): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const sign = (secret: string): string =>
    `v1,${createHmac("sha256", keyOf(secret)).update(`${id}.${timestamp}.${body}`).digest("base64")}`;
  return {
    "Content-Type": "application/json",
    "Webhook-Id": id,
    "Webhook-Timestamp": timestamp,
    "Webhook-Signature": secrets.map(sign).join(" "),
  };
}

function keyOf(secret: string): Buffer {
  return secret.startsWith(ENCODED_SECRET_PREFIX)
    ? Buffer.from(secret.slice(ENCODED_SECRET_PREFIX.length), "base64")
    : Buffer.from(secret);
}
