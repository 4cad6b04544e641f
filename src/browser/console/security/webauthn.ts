import { browserSupportsWebAuthn, startAuthentication, startRegistration } from "@simplewebauthn/browser";
import { publicOperation, request, required } from "../../graphql.ts";
import { PageRefusal } from "../../ui/error.tsx";
import { translated } from "../../ui/translation.ts";
import { api } from "../login.ts";

const CREATION_OPTIONS = publicOperation(
  `query PasskeyCreationOptions { viewer { security { passkeyCreationOptions } } }`,
);
const REQUEST_OPTIONS = publicOperation(
  `query PasskeyRequestOptions { viewer { security { passkeyRequestOptions } } }`,
);

const t = translated(
  {
    unsupported: "This browser cannot use passkeys.",
    needsName: "Passkeys do not work at an IP address. Open this page under a host name, such as localhost.",
    known: "This device already holds a passkey for your account.",
    failed: "The passkey was canceled, or did not answer. Try again.",
  },
  {
    unsupported: "Dieser Browser kann keine Passkeys verwenden.",
    needsName:
      "Passkeys funktionieren nicht unter einer IP-Adresse. Öffnen Sie die Seite unter einem Hostnamen, etwa localhost.",
    known: "Dieses Gerät hat schon einen Passkey für Ihr Konto.",
    failed: "Der Passkey wurde abgebrochen oder hat nicht geantwortet. Versuchen Sie es erneut.",
  },
);

/** Says why passkeys cannot be used here. It is undefined if they can. */
export const whyNoPasskeys: string | undefined = /^([\d.]+|\[.*)$/.test(location.hostname)
  ? t.needsName
  : browserSupportsWebAuthn()
    ? undefined
    : t.unsupported;

/** Has the browser make a passkey, and returns its response for `addPasskey`. */
export async function makePasskey(): Promise<string> {
  const { security } = required((await request(api, CREATION_OPTIONS)).viewer, "user");
  return JSON.stringify(
    await startRegistration({ optionsJSON: JSON.parse(security.passkeyCreationOptions) }).catch(explain),
  );
}

/** Has the browser sign with a passkey, and returns its response for `proveIdentity`. */
export async function signWithPasskey(): Promise<string> {
  const { security } = required((await request(api, REQUEST_OPTIONS)).viewer, "user");
  return JSON.stringify(
    await startAuthentication({ optionsJSON: JSON.parse(security.passkeyRequestOptions) }).catch(explain),
  );
}

function explain(error: Error): never {
  throw new PageRefusal(error.name === "InvalidStateError" ? t.known : t.failed);
}
