import { button } from "../actions.ts";
import { userRoute } from "../api.ts";
import { find, row, showList } from "../dom.ts";
import { formatDate, formatNames } from "../format.ts";
import { publicOperation, type ResultOf, request, required } from "../graphql.ts";
import { publicApi, tokens } from "../login.ts";

type App = NonNullable<ResultOf<typeof APPS>["viewer"]>["authorizedApps"][number];

interface Device {
  readonly id: string;
  readonly name: string;
  readonly createdAt: string;
}

const APPS = publicOperation(`query AuthorizedApps {
  viewer { authorizedApps { clientId name scopes authorizedAt } }
}`);
const REVOKE_APP = publicOperation(`mutation RevokeApp($clientId: ID!) {
  revokeApp(clientId: $clientId) { success }
}`);

/** Lists the apps that hold a token, and the devices that can confirm one. */
export async function showAccess(): Promise<void> {
  const [{ viewer }, devices] = await Promise.all([
    request(publicApi, APPS),
    userRoute<Device[]>(tokens, "GET", "/devices"),
  ]);
  showList(find("#apps ul"), required(viewer, "user").authorizedApps, appRow);
  showList(find("#devices ul"), devices, deviceRow);
}

function appRow({ clientId, name, scopes, authorizedAt }: App): HTMLElement {
  const revoke = async (): Promise<void> => {
    if (!confirm(`Revoke the access of “${name}”? Its tokens stop working at once.`)) return;
    await request(publicApi, REVOKE_APP, { clientId });
    await showAccess();
  };
  const lines = [formatNames(scopes), `Last let in on ${formatDate(authorizedAt)}`];
  return row(name, lines, button("Revoke", name, revoke, "danger"));
}

function deviceRow({ id, name, createdAt }: Device): HTMLElement {
  const remove = async (): Promise<void> => {
    if (!confirm(`Remove “${name}”? The logins that it approved end at once.`)) return;
    await userRoute(tokens, "DELETE", `/devices/${id}`);
    await showAccess();
  };
  return row(name, [`Paired on ${formatDate(createdAt)}`], button("Remove", name, remove, "danger"));
}
