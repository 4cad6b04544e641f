import type { ReactNode } from "react";
import { Field } from "../../ui/fields.tsx";
import { translated } from "../../ui/translation.ts";
import { isSandbox } from "../settings.ts";

const t = translated(
  { code: "Code from the SMS", sandbox: "A sandbox sends no SMS.", desk: "Read it on the sandbox desk" },
  { code: "Code aus der SMS", sandbox: "Eine Sandbox verschickt keine SMS.", desk: "Im Sandbox-Postfach lesen" },
);

export function CodeField(): ReactNode {
  const hint = isSandbox && (
    <>
      {t.sandbox}{" "}
      <a href="/sandbox" target="kontor-desk" rel="noopener">
        {t.desk}
      </a>
    </>
  );
  return (
    <Field label={t.code} name="code" hint={hint} inputMode="numeric" autoComplete="one-time-code" autoFocus required />
  );
}
