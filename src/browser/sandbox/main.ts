import { onClick, onSubmit, pollWhileVisible, showError, showPageError } from "../actions.ts";
import { Refusal } from "../api.ts";
import { find, showView } from "../dom.ts";
import { ACTED } from "./act.ts";
import { setUpCards } from "./cards.ts";
import { listCustomers } from "./customers.ts";
import { setUpMoneyAndClock } from "./money.ts";
import { SECRET_KEY } from "./operator.ts";
import { showOverview } from "./overview.ts";

const unlockForm = find<HTMLFormElement>("#unlock");

setUpMoneyAndClock();
setUpCards();
pollWhileVisible(showOverview);
document.addEventListener(ACTED, () => showOverview().catch(showPageError));

onSubmit(unlockForm, (values) => unlock(String(values.get("client_secret"))));
onClick(find("#lock"), () => {
  localStorage.removeItem(SECRET_KEY);
  location.reload();
});
// The page reloads when the secret changes: in the URL's fragment, which causes no page load, or in another tab.
window.addEventListener("hashchange", () => location.reload());
window.addEventListener("storage", ({ key }) => key === SECRET_KEY && location.reload());

const knownSecret = new URLSearchParams(location.hash.slice(1)).get("secret") ?? localStorage.getItem(SECRET_KEY);
history.replaceState(null, "", location.pathname + location.search);
if (knownSecret === null) showView("locked");
else {
  unlock(knownSecret).catch((error: unknown) => {
    showView("locked");
    showError(unlockForm, error);
  });
}

async function unlock(secret: string): Promise<void> {
  localStorage.setItem(SECRET_KEY, secret);
  try {
    await listCustomers();
  } catch (error) {
    if (!(error instanceof Refusal && error.code === "invalid_client")) throw error;
    localStorage.removeItem(SECRET_KEY);
    throw new Refusal(error.message, "client_secret");
  }
  unlockForm.reset();
  showView("open");
}
