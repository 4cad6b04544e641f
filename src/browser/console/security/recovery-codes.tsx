import type { ReactNode } from "react";
import { publicOperation, request } from "../../graphql.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog, openDialog } from "../../ui/dialog.tsx";
import { openForm } from "../../ui/form.tsx";
import { Row, Rows, Section } from "../../ui/layout.tsx";
import { DoneButtons } from "../../ui/secret.tsx";
import { showToast } from "../../ui/toast.tsx";
import { local, translated } from "../../ui/translation.ts";
import { api } from "../login.ts";
import type { Account } from "./account.ts";
import { prove, withProof } from "./proof.tsx";

const CREATE = publicOperation(`mutation CreateRecoveryCodes($proof: String!) { createRecoveryCodes(proof: $proof) }`);
const REMOVE = publicOperation(
  `mutation RemoveRecoveryCodes($proof: String!) { removeRecoveryCodes(proof: $proof) { success } }`,
);

const t = translated(
  {
    title: "Recovery codes",
    lead: "Printed codes that take the place of an SMS if you lose your phone.",
    empty: "You have no recovery codes.",
    left: (count: number) => (count === 1 ? "1 unused code" : `${count} unused codes`),
    create: "Create codes",
    replace: "Replace",
    askReplace: "Replace your recovery codes?",
    effect: "The codes that you have now stop working at once.",
    sheetTitle: "Your recovery codes for Kontor",
    sheetLead: "Each code works once. Keep them in a safe place, apart from your password.",
    once: "They are shown only now. Print them or write them down.",
    createdOn: (date: string) => `Created on ${date}`,
    print: "Print",
    remove: "Remove",
    askRemove: "Remove your recovery codes?",
    removed: "Your recovery codes have been removed.",
  },
  {
    title: "Wiederherstellungscodes",
    lead: "Ausgedruckte Codes, die eine SMS ersetzen, wenn Sie Ihr Telefon verlieren.",
    empty: "Sie haben keine Wiederherstellungscodes.",
    left: (count) => (count === 1 ? "1 unbenutzter Code" : `${count} unbenutzte Codes`),
    create: "Codes erstellen",
    replace: "Ersetzen",
    askReplace: "Wiederherstellungscodes ersetzen?",
    effect: "Ihre bisherigen Codes werden sofort ungültig.",
    sheetTitle: "Ihre Wiederherstellungscodes für Kontor",
    sheetLead: "Jeder Code gilt einmal. Bewahren Sie die Codes sicher und getrennt von Ihrem Passwort auf.",
    once: "Sie werden nur jetzt angezeigt. Drucken Sie sie aus oder schreiben Sie sie ab.",
    createdOn: (date) => `Erstellt am ${date}`,
    print: "Drucken",
    remove: "Entfernen",
    askRemove: "Wiederherstellungscodes entfernen?",
    removed: "Ihre Wiederherstellungscodes wurden entfernt.",
  },
);

export function RecoveryCodes({ security: { recoveryCodesLeft: left, lockedAt } }: Account): ReactNode {
  const action = !lockedAt && <Button onClick={() => create(left > 0)}>{left > 0 ? t.replace : t.create}</Button>;
  const row = (
    <Row key="codes" title={t.left(left)}>
      <Button look="danger" subject={t.title} onClick={remove}>
        {t.remove}
      </Button>
    </Row>
  );
  return (
    <Section title={t.title} lead={t.lead} action={action}>
      <Rows empty={t.empty}>{left > 0 ? [row] : []}</Rows>
    </Section>
  );
}

async function create(isReplacing: boolean): Promise<void> {
  await prove();
  const onSubmit = async (): Promise<readonly string[]> =>
    (await withProof((proof) => request(api, CREATE, { proof }))).createRecoveryCodes;
  const codes = await (isReplacing
    ? openForm({ title: t.askReplace, lead: t.effect, submit: t.replace, isDangerous: true, onSubmit })
    : onSubmit());
  await openDialog(() => <Sheet codes={codes} />);
}

async function remove(): Promise<void> {
  await prove();
  const onSubmit = (): Promise<unknown> => withProof((proof) => request(api, REMOVE, { proof }));
  await openForm({ title: t.askRemove, lead: t.effect, submit: t.remove, isDangerous: true, onSubmit });
  showToast(t.removed);
}

/** The sheet does not name the account, so that whoever finds it cannot tell whose it is. */
function Sheet({ codes }: { codes: readonly string[] }): ReactNode {
  return (
    <Dialog title={t.sheetTitle}>
      <p className="muted">{t.sheetLead}</p>
      <p className="notice">{t.once}</p>
      <ul className="code-sheet mono">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <p className="fine-print">{t.createdOn(local.date(new Date().toISOString()))}</p>
      <DoneButtons copy={codes.join("\n")}>
        <button type="button" onClick={() => print()}>
          {t.print}
        </button>
      </DoneButtons>
    </Dialog>
  );
}
