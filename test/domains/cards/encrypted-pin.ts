import { CompactEncrypt, importJWK } from "jose";

export const PIN_KEY = "pinKey { kid kty use alg n e }";

export const REQUEST_PIN = `mutation ($id: String!, $payload: ChangeCardPINWithChangeRequestInput!) {
  changeCardPINWithChangeRequest(id: $id, payload: $payload) { confirmationId }
}`;

/** Encrypts a PIN as an app does, and returns the payload for it. */
export async function encryptPin(pinKey, pin, enc = "A256CBC-HS512") {
  const encryptedPin = await new CompactEncrypt(new TextEncoder().encode(JSON.stringify({ pin })))
    .setProtectedHeader({ alg: pinKey.alg, enc })
    .encrypt(await importJWK(pinKey));
  return { encryptedPin, keyId: pinKey.kid };
}
