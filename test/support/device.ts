import { generateKeyPairSync, sign } from "node:crypto";

/** Calls a route under /api/user as Kontist's clients do. */
export async function userRoute(bank, token, method, path, body?) {
  const response = await fetch(`${bank.url}/api/user${path}`, {
    method,
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    body: body && JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, body: text ? JSON.parse(text) : undefined };
}

export function deviceKeys(dsaEncoding = "der") {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  return {
    key: publicKey.export({ type: "spki", format: "der" }).subarray(-65).toString("hex"),
    sign: (text) => sign("sha256", Buffer.from(text), { key: privateKey, dsaEncoding }).toString("hex"),
  };
}

/** A phone that is paired with the customer, and holds a token that it confirmed. */
export async function pairDevice(customer, token = customer.token, keys = deviceKeys()) {
  const post = async (path, body?) => (await userRoute(customer.bank, token, "POST", path, body)).body;
  const { deviceId } = await post("/devices", { name: "Sample phone", key: keys.key });
  await post(`/devices/${deviceId}/verify`, { signature: keys.sign(await customer.latestCode()) });
  const challenge = await post(`/devices/${deviceId}/challenges`);
  const tokens = await post(`/devices/${deviceId}/challenges/${challenge.id}/verify`, {
    signature: keys.sign(challenge.stringToSign),
  });
  return { id: deviceId, ...keys, ...tokens };
}
