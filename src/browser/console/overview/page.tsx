import type { ReactNode } from "react";
import { Link } from "wouter";
import { Loaded } from "../../ui/data.tsx";
import { Badge, Page, Row, Rows, Section } from "../../ui/layout.tsx";
import { translated } from "../../ui/translation.ts";
import { type Account, useAccount } from "../security/account.ts";
import { LockNotice, LockSection } from "../security/lock.tsx";
import { WaitingBatches } from "./waiting-batches.tsx";
import { WaitingLogins } from "./waiting-logins.tsx";

const t = translated(
  {
    title: "Overview",
    protection: "If you lose your phone",
    protectionLead: "With a passkey or a recovery code, you can still log in.",
    passkeys: "Passkeys",
    codes: "Recovery codes",
    ready: "Set up",
    missing: "Not set up",
  },
  {
    title: "Übersicht",
    protection: "Falls Sie Ihr Telefon verlieren",
    protectionLead: "Mit einem Passkey oder einem Wiederherstellungscode können Sie sich trotzdem anmelden.",
    passkeys: "Passkeys",
    codes: "Wiederherstellungscodes",
    ready: "Eingerichtet",
    missing: "Nicht eingerichtet",
  },
);

export function OverviewPage(): ReactNode {
  const query = useAccount();
  const { data } = query;
  return (
    <Page title={t.title} lead={data ? `${data.firstName} ${data.lastName}` : "\u00a0"}>
      {data && <LockNotice {...data} />}
      <WaitingLogins />
      <WaitingBatches />
      <Section title={t.protection} lead={t.protectionLead}>
        <Loaded query={query}>{(account) => <WaysBackIn {...account} />}</Loaded>
      </Section>
      {!data?.security.lockedAt && <LockSection />}
    </Page>
  );
}

function WaysBackIn({ security }: Account): ReactNode {
  const row = (title: string, count: number): ReactNode => (
    <Row key={title} title={<Link href="/security">{title}</Link>}>
      {count > 0 ? <Badge tone="good">{t.ready}</Badge> : <Badge>{t.missing}</Badge>}
    </Row>
  );
  return <Rows>{[row(t.passkeys, security.passkeys.length), row(t.codes, security.recoveryCodesLeft)]}</Rows>;
}
