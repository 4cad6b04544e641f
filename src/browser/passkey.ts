// Lets a plain form be answered with a passkey. The button stays hidden in a browser that has none.
import { browserSupportsWebAuthn, startAuthentication } from "@simplewebauthn/browser";

async function submitWithPasskey(button: HTMLButtonElement, form: HTMLFormElement): Promise<void> {
  const email = form.querySelector<HTMLInputElement>("[name=email]");
  if (email && !email.reportValidity()) return;

  const failure = form.querySelector<HTMLElement>("[data-passkey-failure]");
  const answer = form.querySelector<HTMLInputElement>("[name=passkey]");
  if (!failure || !answer) return;
  try {
    failure.hidden = true;
    const optionsJSON = JSON.parse(button.dataset.passkeyOptions ?? "");
    answer.value = JSON.stringify(await startAuthentication({ optionsJSON }));
    form.submit();
    // The browser may show this page again from its history, and the answer works only once.
    answer.value = "";
  } catch {
    failure.hidden = false;
  }
}

const button = document.querySelector<HTMLButtonElement>("[data-passkey-options]");
if (button?.form && browserSupportsWebAuthn()) {
  const { form } = button;
  button.hidden = false;
  button.addEventListener("click", () => submitWithPasskey(button, form));
}
