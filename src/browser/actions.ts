import { Refusal } from "./api.ts";
import { el, find } from "./dom.ts";

type Action = () => unknown;

const POLL_INTERVAL_MS = 2_000;

let errorCount = 0;

export function onClick(target: HTMLElement, action: Action): void {
  target.addEventListener("click", () => perform(target, action));
}

export function onSubmit(form: HTMLFormElement, action: (values: FormData) => unknown): void {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    perform(form, () => action(new FormData(form, event.submitter)));
  });
}

/** Creates a button for a list row. Screen readers also announce `subject`, which tells the rows' buttons apart. */
export function button(label: string, subject: string, action: Action, look = ""): HTMLButtonElement {
  const created = el("button", `small ${look}`, label);
  created.ariaLabel = `${label}: ${subject}`;
  onClick(created, action);
  return created;
}

export function textOf(values: FormData, name: string): string {
  return String(values.get(name) ?? "").trim();
}

/** Polls `refresh` while the page is visible. An error is shown until a later call succeeds. */
export function pollWhileVisible(refresh: () => Promise<void>): void {
  let isRunning = false;
  const tick = async (): Promise<void> => {
    if (document.hidden || isRunning) return;
    isRunning = true;
    await refresh().then(() => showPageError(undefined), showPageError);
    isRunning = false;
  };
  setInterval(tick, POLL_INTERVAL_MS);
  document.addEventListener("visibilitychange", tick);
}

export function showPageError(error: unknown): void {
  const banner = find("#page-error");
  const text = error === undefined ? "" : messageOf(error);
  if (banner.textContent !== text) banner.textContent = text;
  banner.hidden = text === "";
}

function clearErrors(within: Element): void {
  for (const message of within.querySelectorAll(".error")) message.remove();
  for (const control of within.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/** Shows an error beside the field that it names, or else at the end of the card. */
export function showError(card: Element, error: unknown): void {
  const message = el("p", "error", messageOf(error));
  message.id = `error-${++errorCount}`;
  message.role = "alert";

  const name = error instanceof Refusal ? error.fieldName : undefined;
  const control = name ? card.querySelector<HTMLElement>(`[name="${CSS.escape(name)}"]`) : null;
  (control?.closest(".field") ?? card).append(message);
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-describedby", message.id);
  control?.focus();
  message.scrollIntoView({ block: "nearest" });
}

/**
 * Runs an action and shows its error. A second click is ignored while the action runs.
 * The control is marked busy and not disabled, because a disabled one loses the keyboard focus.
 */
async function perform(source: HTMLElement, action: Action): Promise<void> {
  if (source.ariaBusy === "true") return;
  const card = source.closest(".card");
  if (card) clearErrors(card);
  source.ariaBusy = "true";
  try {
    await action();
  } catch (error) {
    if (card?.checkVisibility()) showError(card, error);
    else showPageError(error);
  } finally {
    source.ariaBusy = null;
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
