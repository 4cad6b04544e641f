import { createHash, generateKeyPairSync, randomBytes, sign } from "node:crypto";
import { isoCBOR } from "@simplewebauthn/server/helpers";

const sha256 = (data) => createHash("sha256").update(data).digest();
const base64url = (data) => Buffer.from(data).toString("base64url");
const [PRESENT, VERIFIED, HAS_KEY] = [0x01, 0x04, 0x40];

/** One passkey and its browser. It can misbehave, which Chromium's virtual authenticator cannot. Its counter stays 0. */
export class Authenticator {
  id = randomBytes(16);
  keys = generateKeyPairSync("ec", { namedCurve: "P-256" });
  origin;

  constructor(origin) {
    this.origin = origin;
  }

  create(optionsJson, { origin = this.origin, verifiesUser = true } = {}) {
    const { challenge, rp } = JSON.parse(optionsJson);
    const { x, y } = this.keys.publicKey.export({ format: "jwk" });
    const [xBytes, yBytes] = [x, y].map((part) => new Uint8Array(Buffer.from(part, "base64url")));
    const key = isoCBOR.encode(
      new Map([
        [1, 2],
        [3, -7],
        [-1, 1],
        [-2, xBytes],
        [-3, yBytes],
      ]),
    );
    const header = authenticatorData(rp.id, PRESENT | HAS_KEY | (verifiesUser ? VERIFIED : 0));
    const authData = new Uint8Array(Buffer.concat([header, Buffer.alloc(16), Buffer.of(0, 16), this.id, key]));
    return this.#answer({
      clientDataJSON: base64url(JSON.stringify({ type: "webauthn.create", challenge, origin })),
      attestationObject: base64url(
        isoCBOR.encode(
          new Map([
            ["fmt", "none"],
            ["attStmt", new Map()],
            ["authData", authData],
          ]),
        ),
      ),
    });
  }

  get(optionsJson, { origin = this.origin, verifiesUser = true, keys = this.keys } = {}) {
    const { challenge, rpId } = JSON.parse(optionsJson);
    const clientData = JSON.stringify({ type: "webauthn.get", challenge, origin });
    const data = authenticatorData(rpId, PRESENT | (verifiesUser ? VERIFIED : 0));
    return this.#answer({
      clientDataJSON: base64url(clientData),
      authenticatorData: base64url(data),
      signature: base64url(sign("sha256", Buffer.concat([data, sha256(clientData)]), keys.privateKey)),
    });
  }

  /** Answers the passkey button of a `FormBrowser`'s page. */
  answerPage({ page }, options = {}) {
    return this.get(/data-passkey-options="([^"]*)"/.exec(page.html)[1].replaceAll("&quot;", '"'), options);
  }

  #answer(response) {
    const id = base64url(this.id);
    return JSON.stringify({ id, rawId: id, type: "public-key", clientExtensionResults: {}, response });
  }
}

const authenticatorData = (site, flags) => Buffer.concat([sha256(site), Buffer.of(flags, 0, 0, 0, 0)]);
