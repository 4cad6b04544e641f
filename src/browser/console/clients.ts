import type { CreateClientInput, GrantType, ScopeType } from "../../generated/browser/public/graphql.ts";
import { button, clearErrors, onClick, onSubmit, textOf } from "../actions.ts";
import { el, find, row, say, showList } from "../dom.ts";
import { formatNames, randomText } from "../format.ts";
import { publicOperation, type ResultOf, request, required } from "../graphql.ts";
import { publicApi } from "../login.ts";
import { showAccess } from "./access.ts";

type Client = NonNullable<ResultOf<typeof CLIENTS>["viewer"]>["clients"][number];

const CLIENTS = publicOperation(`query Clients {
  viewer { clients { id name redirectUri grantTypes scopes confidential strict confirmAtLogin } }
}`);
const CREATE = publicOperation(`mutation CreateClient($client: CreateClientInput!) {
  createClient(client: $client) { id }
}`);
const UPDATE = publicOperation(`mutation UpdateClient($client: UpdateClientInput!) {
  updateClient(client: $client) { id }
}`);
const DELETE = publicOperation(`mutation DeleteClient($id: String!) {
  deleteClient(id: $id) { id }
}`);
const SECRET_BYTES = 24;

const editor = find<HTMLDialogElement>("#client-dialog");
const editorForm = find<HTMLFormElement>("form", editor);
const secretDialog = find<HTMLDialogElement>("#secret-dialog");
const secretForm = find<HTMLFormElement>("form", secretDialog);
let editedId: string | undefined;

onClick(find("#new-client"), () => openEditor(undefined));
onSubmit(editorForm, save);
onSubmit(secretForm, async (values) => {
  await navigator.clipboard.writeText(textOf(values, "secret"));
  say(secretDialog, "Copied.");
});
secretDialog.addEventListener("close", () => secretForm.reset());
for (const dialog of [editor, secretDialog]) onClick(find("[data-close]", dialog), () => dialog.close());

export async function showClients(): Promise<void> {
  const { viewer } = await request(publicApi, CLIENTS);
  showList(find("#clients ul"), required(viewer, "user").clients, clientRow);
}

function clientRow(client: Client): HTMLElement {
  const { id, name, redirectUri, grantTypes, scopes, confidential, strict, confirmAtLogin } = client;
  const traits = [confidential ? "Has a secret" : "Public", strict && "strict", confirmAtLogin && "confirms at login"];
  return row(
    name,
    [
      el("span", "", "Client ID ", el("code", "", id)),
      redirectUri && el("span", "", "Redirects to ", el("code", "", redirectUri)),
      `${traits.filter(Boolean).join(", ")} · ${formatNames(grantTypes ?? [])}`,
      `Scopes: ${formatNames(scopes ?? []) || "none"}`,
    ],
    button("Edit", name, () => openEditor(client)),
    confidential && button("New secret", name, () => replaceSecret(client)),
    button("Delete", name, () => remove(client), "danger"),
  );
}

function openEditor(client: Client | undefined): void {
  editedId = client?.id;
  editorForm.reset();
  clearErrors(editor);
  find("h2", editor).textContent = client ? "Edit client" : "New client";
  find<HTMLInputElement>("[name=confidential]", editor).disabled = client !== undefined;

  for (const input of client ? editorForm.querySelectorAll("input") : []) {
    const value = client?.[input.name as keyof Client];
    if (input.type !== "checkbox") input.value = String(value ?? "");
    else input.checked = Array.isArray(value) ? value.includes(input.value) : value === true;
  }
  editor.showModal();
}

async function save(values: FormData): Promise<void> {
  const client: CreateClientInput = {
    name: textOf(values, "name"),
    redirectUri: textOf(values, "redirectUri") || null,
    grantTypes: values.getAll("grantTypes") as GrantType[],
    scopes: values.getAll("scopes") as ScopeType[],
    strict: values.has("strict"),
    confirmAtLogin: values.has("confirmAtLogin"),
  };
  if (editedId === undefined) {
    const secret = values.has("confidential") ? randomText(SECRET_BYTES) : undefined;
    const created = await request(publicApi, CREATE, { client: { ...client, secret } });
    editor.close();
    if (secret) showSecret(created.createClient.id, secret);
  } else {
    await request(publicApi, UPDATE, { client: { ...client, id: editedId } });
    editor.close();
  }
  await Promise.all([showClients(), showAccess()]);
}

async function replaceSecret({ id, name }: Client): Promise<void> {
  if (!confirm(`Give “${name}” a new secret? The old one stops working at once.`)) return;
  const secret = randomText(SECRET_BYTES);
  await request(publicApi, UPDATE, { client: { id, secret } });
  showSecret(id, secret);
}

async function remove({ id, name }: Client): Promise<void> {
  if (!confirm(`Delete “${name}”? All of its tokens stop working at once.`)) return;
  await request(publicApi, DELETE, { id });
  await Promise.all([showClients(), showAccess()]);
}

function showSecret(id: string, secret: string): void {
  find<HTMLInputElement>("[name=id]", secretForm).value = id;
  find<HTMLInputElement>("[name=secret]", secretForm).value = secret;
  say(secretDialog, "");
  clearErrors(secretDialog);
  secretDialog.showModal();
}
