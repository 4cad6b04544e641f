import { findReset, finishReset, type OpenReset } from "../../domains/auth/security/finish-reset.ts";
import { countCharacters } from "../../platform/text.ts";
import { ErrorMessage } from "../login/forms.tsx";
import { Form, loginUrl, type Mistake, type Step, showCard, toMistake, urlOf } from "./step.tsx";

// The SDL sets the same bounds for every other way to set a password.
const MIN_LENGTH = 8;
const MAX_LENGTH = 256;

export async function takeNewPassword(step: Step): Promise<Response> {
  const { c, form, texts } = step;
  const [secret = "", password = "", repeated] = ["secret", "password", "repeated"].map((name) => form.optional(name));
  const reset = await findReset(c.var.ctx, secret, true);
  const askAgain = (mistake: Mistake): Response => showNewPassword(step, reset, secret, mistake);

  const length = countCharacters(password);
  if (length < MIN_LENGTH || length > MAX_LENGTH) return askAgain({ text: texts.wrongLength, status: 400 });
  if (password !== repeated) return askAgain({ text: texts.notRepeated, status: 400 });
  try {
    const waitUntil = await finishReset(c.var.ctx, reset, password);
    return c.redirect(urlOf(step, "/recovery/done", waitUntil && { payments: "wait" }), 303);
  } catch (error) {
    return askAgain(toMistake(step, error));
  }
}

export function showNewPassword(step: Step, reset: OpenReset, secret: string, mistake?: Mistake): Response {
  const { texts } = step;
  const field = { type: "password", autocomplete: "new-password", minlength: MIN_LENGTH, required: true } as const;
  return showCard(
    step,
    { title: texts.passwordTitle, status: mistake?.status },
    <>
      <p class="muted">{texts.passwordLead}</p>
      <Form step={step} action={urlOf(step, "/recovery/password")}>
        <input type="hidden" name="secret" value={secret} />
        {/* A password manager stores the password under this name. */}
        <input autocomplete="username" value={reset.email} readonly hidden />
        <label for="password">{texts.newPassword}</label>
        <input id="password" name="password" {...field} />
        <label for="repeated">{texts.repeatPassword}</label>
        <input id="repeated" name="repeated" {...field} />
        <ErrorMessage error={mistake?.text} />
        <div class="actions">
          <button type="submit" class="primary">
            {texts.savePassword}
          </button>
        </div>
      </Form>
      {reset.firstFactor !== "INVITATION" && <p class="fine-print">{texts.passwordWarning}</p>}
    </>,
  );
}

export function showDone(step: Step): Response {
  const { texts, query } = step;
  return showCard(
    step,
    { title: texts.doneTitle },
    <>
      <p class="muted">
        {texts.doneLead} {texts.doneAdvice}
      </p>
      {query.has("payments") && <p class="notice">{texts.paymentsWait}</p>}
      <p class="links">
        <a href={loginUrl(step)}>{texts.login.logIn}</a>
      </p>
    </>,
  );
}
