import { Problem } from "../../platform/problem.ts";

const SCALAR_BYTES = 32;
const DER_SEQUENCE = 0x30;
const DER_INTEGER = 0x02;
const P256 = { name: "ECDSA", namedCurve: "P-256" };

/** Imports a public key. Returns `undefined` unless the text is an uncompressed point on P-256, in hex. */
export async function importDeviceKey(hex: string): Promise<CryptoKey | undefined> {
  if (!/^04[0-9a-f]{128}$/i.test(hex)) return undefined;
  return crypto.subtle.importKey("raw", fromHex(hex), P256, false, ["verify"]).catch(() => undefined);
}

/**
 * Returns each raw `r‖s` signature that the hex text could mean. There can be two, because a DER signature can be 64
 * bytes long by chance.
 */
export function readSignature(hex: string): Uint8Array<ArrayBuffer>[] {
  if (!/^([0-9a-f]{2}){8,80}$/i.test(hex)) return [];
  const bytes = fromHex(hex);
  return [derToRaw(bytes), bytes.length === 2 * SCALAR_BYTES ? bytes : undefined].filter((raw) => raw !== undefined);
}

export async function isSignatureOf(text: string, signatureHex: string, publicKeyHex: string): Promise<boolean> {
  const key = await importDeviceKey(publicKeyHex);
  if (!key) return false;
  const signed = new TextEncoder().encode(text);
  const verdicts = readSignature(signatureHex).map((raw) =>
    crypto.subtle.verify({ name: "ECDSA", hash: "SHA-256" }, key, raw, signed),
  );
  return (await Promise.all(verdicts)).includes(true);
}

export function badSignature(signature: string, signedText: string, consequence = ""): Problem {
  const cause =
    readSignature(signature).length === 0
      ? "must be an ECDSA P-256 signature in hex, as DER or as raw r and s."
      : `is not this device's signature of ${signedText}. ${consequence}`.trimEnd();
  return new Problem("device/bad-signature", cause, { field: "signature" });
}

/**
 * Converts a DER signature to `r‖s`, the only form that Web Crypto takes. Phones' keystores write SEQUENCE { INTEGER r,
 * INTEGER s } (RFC 3279, section 2.2.3).
 */
export function derToRaw(der: Uint8Array): Uint8Array<ArrayBuffer> | undefined {
  if (der[0] !== DER_SEQUENCE || der[1] !== der.length - 2) return undefined;
  const r = readInteger(der, 2);
  const s = r && readInteger(der, r.end);
  if (!r || s?.end !== der.length) return undefined;

  // DER drops an integer's leading zeros, so each integer is right-aligned in its half.
  const raw = new Uint8Array(2 * SCALAR_BYTES);
  raw.set(r.digits, SCALAR_BYTES - r.digits.length);
  raw.set(s.digits, 2 * SCALAR_BYTES - s.digits.length);
  return raw;
}

function readInteger(der: Uint8Array, start: number): { digits: Uint8Array; end: number } | undefined {
  const length = der[start + 1] ?? 0;
  const end = start + 2 + length;
  if (der[start] !== DER_INTEGER || length === 0 || end > der.length) return undefined;

  // DER puts a zero byte before an integer whose first bit is set, which would otherwise be negative.
  let digits = der.subarray(start + 2, end);
  while (digits[0] === 0) digits = digits.subarray(1);
  return digits.length <= SCALAR_BYTES ? { digits, end } : undefined;
}

function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(Buffer.from(hex, "hex"));
}
