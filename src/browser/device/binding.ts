import { cacheToken, Refusal, type Tokens, userRoute } from "../api.ts";
import { toHex } from "../format.ts";
import { finishLogin, LoginRequired, refresh, type TokenReply } from "../oauth.ts";
import { load, type Pairing, save } from "./store.ts";

export class NotPaired extends Error {
  constructor() {
    super("This device is not paired.");
  }
}

/**
 * These tokens come from the login and are unconfirmed.
 * A lock lets one tab refresh at a time, because using a refresh token twice revokes the grant.
 */
export const loginTokens: Tokens = cacheToken(() =>
  navigator.locks.request("kontor-refresh-token", async () => {
    const reply = (await finishLogin()) ?? (await refreshLogin());
    await save("refreshToken", reply.refresh_token);
    return reply.access_token;
  }),
);

/**
 * These tokens are confirmed, each by a new signature of the device's key.
 * The confirmed refresh token is discarded, because it would work without the key.
 */
export const deviceTokens: Tokens = cacheToken(async () => {
  const { deviceId, privateKey } = await currentPairing();
  const path = `/devices/${deviceId}/challenges`;
  try {
    const { id, stringToSign } = await userRoute<{ id: string; stringToSign: string }>(loginTokens, "POST", path);
    const signature = await sign(privateKey, stringToSign);
    return (await userRoute<{ token: string }>(loginTokens, "POST", `${path}/${id}/verify`, { signature })).token;
  } catch (error) {
    if (!(error instanceof Refusal && error.code === "device/not-found")) throw error;
    await save("pairing", undefined);
    throw new NotPaired();
  }
});

export async function currentPairing(): Promise<Pairing> {
  const pairing = await load("pairing");
  if (!pairing) throw new NotPaired();
  return pairing;
}

/** Requests an SMS code, and returns a function that completes the pairing with that code. */
export async function beginPairing(name: string): Promise<(code: string) => Promise<void>> {
  const algorithm = { name: "ECDSA", namedCurve: "P-256" };
  const { publicKey, privateKey } = await crypto.subtle.generateKey(algorithm, false, ["sign"]);
  const key = toHex(await crypto.subtle.exportKey("raw", publicKey));
  const { deviceId } = await userRoute<{ deviceId: string }>(loginTokens, "POST", "/devices", { name, key });

  return async (code) => {
    const signature = await sign(privateKey, code);
    await userRoute(loginTokens, "POST", `/devices/${deviceId}/verify`, { signature }).catch((error: unknown) => {
      // The API reports a wrong code as a bad signature, which would mean nothing to the user.
      const isWrongCode = error instanceof Refusal && error.code === "device/bad-signature";
      throw isWrongCode ? new Refusal("That is not the SMS code that we sent.", error.field) : error;
    });
    await save("pairing", { deviceId, privateKey });
    deviceTokens.forget();
    // This asks the browser to keep the key when space runs low. It is not awaited, as some browsers prompt the user.
    navigator.storage.persist();
  };
}

export async function unpair(): Promise<void> {
  await userRoute(deviceTokens, "DELETE", `/devices/${(await currentPairing()).deviceId}`);
  await save("pairing", undefined);
}

async function refreshLogin(): Promise<TokenReply> {
  const refreshToken = await load("refreshToken");
  if (!refreshToken) throw new LoginRequired();
  return refresh(refreshToken).catch(async (error: unknown) => {
    if (!(error instanceof Refusal && error.code === "invalid_grant")) throw error;
    await save("refreshToken", undefined);
    throw new LoginRequired();
  });
}

async function sign(privateKey: CryptoKey, text: string): Promise<string> {
  return toHex(
    await crypto.subtle.sign({ name: "ECDSA", hash: "SHA-256" }, privateKey, new TextEncoder().encode(text)),
  );
}
