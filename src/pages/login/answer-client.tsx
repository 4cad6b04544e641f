import { createHash } from "node:crypto";
import { raw } from "hono/html";
import type { ReturnAddress } from "../../domains/auth/oauth/authorization-request.ts";
import { toOAuthError } from "../../domains/auth/oauth/oauth-error.ts";
import type { Problem } from "../../platform/problem.ts";
import type { Exchange } from "../../platform/route.ts";
import { sendHtml } from "../layout.tsx";

// The script is constant and reads the message from attributes, so that the caller's input never becomes code.
const POST_MESSAGE = "parent.postMessage(JSON.parse(document.body.dataset.message), document.body.dataset.origin)";
const POST_MESSAGE_HASH = createHash("sha256").update(POST_MESSAGE).digest("base64");

export function answerWithCode(c: Exchange, address: ReturnAddress, code: string): Response {
  return address.isWebMessage
    ? postMessage(c, address, { response: { code, state: address.state } })
    : redirect(c, address, { code });
}

export function answerWithDenial(c: Exchange, address: ReturnAddress): Response {
  return redirect(c, address, { error: address.client.strict ? "access_denied" : '{"type":"AccessDeniedError"}' });
}

export function answerWithError(c: Exchange, address: ReturnAddress, problem: Problem): Response {
  const error = toOAuthError(problem);
  return address.isWebMessage
    ? postMessage(c, address, { error: { message: error.error, description: error.error_description } })
    : redirect(c, address, error);
}

function redirect(c: Exchange, { redirectUri, state }: ReturnAddress, answer: Record<string, string>): Response {
  // `iss` is RFC 9207's defence against a mix-up of servers.
  const query = new URLSearchParams({
    ...answer,
    ...(state === undefined ? {} : { state }),
    iss: c.var.ctx.invocation.origin,
  });
  // A form gets a 303, so that the browser does not post it again to the client (RFC 9700, section 4.12).
  return c.redirect(
    `${redirectUri}${redirectUri.includes("?") ? "&" : "?"}${query}`,
    c.req.method === "POST" ? 303 : 302,
  );
}

/** Renders the only page that may be framed. Only the origin that receives its message may frame it. */
function postMessage(c: Exchange, { redirectUri }: ReturnAddress, message: object): Response {
  const { origin } = new URL(redirectUri);
  return sendHtml(
    c,
    200,
    { "script-src": `'sha256-${POST_MESSAGE_HASH}'`, "frame-ancestors": origin },
    <html lang="en">
      <head>
        <title>Kontor</title>
      </head>
      <body data-message={JSON.stringify(message)} data-origin={origin}>
        <script>{raw(POST_MESSAGE)}</script>
      </body>
    </html>,
  );
}
