import type { Child } from "hono/jsx";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Exchange } from "../api/route.ts";
import { type AssetName, assetUrl } from "./assets.ts";

type Policy = Readonly<Record<string, string>>;

export interface PageOptions {
  readonly title: string;
  readonly language: string;
  readonly status?: ContentfulStatusCode;
  readonly script?: AssetName;
  readonly policy?: Policy;
  readonly head?: Child;
  /** What follows the wordmark. */
  readonly masthead?: Child;
}

// No form-action: browsers apply it to the redirect that follows a form, and ours lead to any client.
const STRICT_POLICY: Policy = {
  "default-src": "'none'",
  "style-src": "'self'",
  "img-src": "'self'",
  "base-uri": "'none'",
  "frame-ancestors": "'none'",
};

// A script sends these pages' forms. The browser must not, even before it has loaded: a secret would land in the URL.
const SCRIPT_POLICY: Policy = { "script-src": "'self'", "connect-src": "'self'", "form-action": "'none'" };

/** A page in Kontor's look, which runs no script but its own and which nobody may frame. */
export function renderPage(c: Exchange, options: PageOptions, content: Child): Response {
  const { title, language, status = 200, script, policy, head, masthead } = options;
  c.header("X-Frame-Options", "DENY");
  return sendHtml(
    c,
    status,
    { ...(script && SCRIPT_POLICY), ...policy },
    <html lang={language}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Kontor`}</title>
        <link rel="icon" href={assetUrl("kontor.svg")} />
        <link rel="stylesheet" href={assetUrl("kontor.css")} />
        {head}
        {script && <script type="module" src={assetUrl(script)} />}
      </head>
      <body>
        <header class="masthead">
          <img src={assetUrl("kontor.svg")} alt="" width="32" height="32" />
          <span class="wordmark">Kontor</span>
          {c.var.ctx.config.isSandbox && <span class="badge">Sandbox</span>}
          {masthead}
        </header>
        {content}
      </body>
    </html>,
  );
}

/** `policy` adds to the strict Content-Security-Policy, or replaces directives of it. */
export function sendHtml(c: Exchange, status: ContentfulStatusCode, policy: Policy, document: JSX.Element): Response {
  const directives = Object.entries({ ...STRICT_POLICY, ...policy }).map(([name, sources]) => `${name} ${sources}`);
  return c.body(`<!doctype html>${document.toString()}`, status, {
    "Content-Type": "text/html; charset=utf-8",
    "Content-Security-Policy": directives.join("; "),
  });
}
