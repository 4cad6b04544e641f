import { toScopeType, USER_SCOPES } from "../domains/auth/scopes.ts";
import type { Exchange } from "../platform/route.ts";
import { renderPage } from "./layout.tsx";
import { textsFor } from "./login/texts.ts";

const TEXTS = {
  en: { title: "Your account", needsScript: "This page needs JavaScript." },
  de: { title: "Ihr Konto", needsScript: "Diese Seite braucht JavaScript." },
};

/** Renders the console's shell. Its script draws everything else. */
export function showConsole(c: Exchange): Response {
  const { language } = textsFor(c);
  const { title, needsScript } = language === "de" ? TEXTS.de : TEXTS.en;
  return renderPage(
    c,
    { title, language, script: "console.js", masthead: <div class="who" /> },
    <>
      <noscript>
        <p class="error banner">{needsScript}</p>
      </noscript>
      <div
        id="console"
        data-sandbox={String(c.var.ctx.config.isSandbox)}
        data-scopes={USER_SCOPES.map(toScopeType).join(" ")}
      />
    </>,
  );
}
