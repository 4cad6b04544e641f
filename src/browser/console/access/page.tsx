import type { ReactNode } from "react";
import { Page } from "../../ui/layout.tsx";
import { translated } from "../../ui/translation.ts";
import { Apps } from "./apps.tsx";
import { Devices } from "./devices.tsx";
import { Logins } from "./logins.tsx";

const t = translated(
  { title: "Access", lead: "These can reach your account. End any that you do not know or no longer use." },
  { title: "Zugriff", lead: "Wer Ihr Konto erreichen kann. Beenden Sie, was Sie nicht kennen oder nicht mehr nutzen." },
);

export function AccessPage(): ReactNode {
  return (
    <Page {...t}>
      <Logins />
      <Apps />
      <Devices />
    </Page>
  );
}
