import { type ReactNode, useState } from "react";
import { Dialog, openDialog, useCancel } from "./dialog.tsx";
import { Field } from "./fields.tsx";
import { translated } from "./translation.ts";

const t = translated(
  {
    title: "Copy the secret now",
    once: "It is shown only this once. If you lose it, replace it with a new one.",
    copy: "Copy",
    copied: "Copied.",
    notCopied: "The browser did not allow copying. Select the text and copy it yourself.",
    done: "Done",
  },
  {
    title: "Kopieren Sie das Secret jetzt",
    once: "Es wird nur dieses eine Mal angezeigt. Geht es verloren, ersetzen Sie es durch ein neues.",
    copy: "Kopieren",
    copied: "Kopiert.",
    notCopied: "Der Browser hat das Kopieren nicht erlaubt. Markieren und kopieren Sie den Text selbst.",
    done: "Fertig",
  },
);

/** Shows a secret that cannot be read again. It resolves however the user closes the dialog. */
export async function showSecret(label: string, secret: string, before?: ReactNode): Promise<void> {
  await openDialog(() => (
    <Dialog title={t.title}>
      <p className="notice">{t.once}</p>
      {before}
      <Field label={label} name="secret" className="mono" value={secret} readOnly />
      <DoneButtons copy={secret} />
    </Dialog>
  )).catch(() => undefined);
}

/** Ends a dialog that only shows something. */
export function DoneButtons({ copy, children }: { copy?: string; children?: ReactNode }): ReactNode {
  const [result, setResult] = useState("");
  const write = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setResult(t.copied);
    } catch {
      setResult(t.notCopied);
    }
  };
  return (
    <>
      <p role="status">{result}</p>
      <div className="actions">
        {children}
        {copy && (
          <button type="button" onClick={() => write(copy)}>
            {t.copy}
          </button>
        )}
        <button type="button" className="primary" onClick={useCancel()}>
          {t.done}
        </button>
      </div>
    </>
  );
}
