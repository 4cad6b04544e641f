import type { ReactNode } from "react";
import { Loaded } from "../../ui/data.tsx";
import { Page } from "../../ui/layout.tsx";
import { translated } from "../../ui/translation.ts";
import { useAccount } from "./account.ts";
import { Credentials } from "./credentials.tsx";
import { LockNotice } from "./lock.tsx";
import { Passkeys } from "./passkeys.tsx";
import { RecoveryCodes } from "./recovery-codes.tsx";

const t = translated(
  { title: "Security", lead: "How you log in, and how you get back in if you lose your phone or password." },
  { title: "Sicherheit", lead: "Wie Sie sich anmelden, und wie Sie ohne Telefon oder Passwort wieder hineinkommen." },
);

export function SecurityPage(): ReactNode {
  return (
    <Page {...t}>
      <Loaded query={useAccount()}>
        {(account) => (
          <>
            <LockNotice {...account} />
            <Credentials {...account} />
            <Passkeys {...account} />
            <RecoveryCodes {...account} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
