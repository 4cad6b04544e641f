import type { JSX } from "hono/jsx/jsx-runtime";
import { toScopeType, USER_SCOPES } from "../domains/auth/scopes.ts";
import type { GrantType } from "../generated/public.ts";
import type { Exchange } from "../platform/route.ts";
import { Button, Check, CurrentUser, Field, LogInCard, Section, View } from "./parts.tsx";
import { renderSitePage } from "./site.tsx";

const GRANT_TYPES: readonly GrantType[] = ["AUTHORIZATION_CODE", "REFRESH_TOKEN", "PASSWORD", "CLIENT_CREDENTIALS"];
const USUAL_CHOICES = ["AUTHORIZATION_CODE", "REFRESH_TOKEN", "USERS", "ACCOUNTS", "TRANSACTIONS", "OFFLINE"];

export function showConsole(c: Exchange): Response {
  const newClient = (
    <Button id="new-client" class="small primary">
      New client
    </Button>
  );
  return renderSitePage(
    c,
    { title: "Console", script: "console.js", masthead: <CurrentUser /> },
    <main>
      <LogInCard title="Console">Manage your OAuth clients, the apps that you have let in, and your devices.</LogInCard>
      <View when="logged-in">
        <div class="wide stack">
          <h1>Console</h1>
          <Section id="clients" title="Your OAuth clients" action={newClient}>
            <ul class="rows" data-empty="You have no client yet. An app needs one to ask for tokens." />
          </Section>
          <div class="columns">
            <Section id="apps" title="Apps with access">
              <ul class="rows" data-empty="No app has access." />
            </Section>
            <Section id="devices" title="Paired devices">
              <ul class="rows" data-empty="No device is paired." />
            </Section>
          </div>
        </div>
        <ClientDialog />
        <SecretDialog />
      </View>
    </main>,
  );
}

function ClientDialog(): JSX.Element {
  return (
    <dialog id="client-dialog" class="card" aria-labelledby="client-dialog-title">
      <h2 id="client-dialog-title">New client</h2>
      <form>
        <Field label="Name" name="name" hint="Users see it when they are asked for consent." />
        <Field
          label="Redirect URI"
          name="redirectUri"
          inputmode="url"
          autocapitalize="none"
          hint="https, http on localhost, or your app’s own scheme."
        />
        <Choices legend="Grant types" name="grantTypes" values={GRANT_TYPES} />
        <Choices legend="Scopes" name="scopes" values={USER_SCOPES.map(toScopeType)} />
        <fieldset class="field">
          <legend>Security</legend>
          <Check name="confidential" label="Has a secret" hint="For a server. Without one, it must use PKCE." checked />
          <Check name="confirmAtLogin" label="Confirm at login" hint="The login page asks for the second factor." />
          <Check name="strict" label="Strict" hint="RFC 9700 in place of the Kontist API’s behaviour." />
        </fieldset>
        <div class="actions">
          <Button data-close>Cancel</Button>
          <Button type="submit" class="primary">
            Save
          </Button>
        </div>
      </form>
    </dialog>
  );
}

function Choices({ legend, name, values }: { legend: string; name: string; values: readonly string[] }): JSX.Element {
  return (
    <fieldset class="field">
      <legend>{legend}</legend>
      <div class="choices">
        {values.map((value) => (
          <Check name={name} value={value} label={value.toLowerCase()} checked={USUAL_CHOICES.includes(value)} />
        ))}
      </div>
    </fieldset>
  );
}

function SecretDialog(): JSX.Element {
  return (
    <dialog id="secret-dialog" class="card" aria-labelledby="secret-dialog-title">
      <h2 id="secret-dialog-title">Copy the secret now</h2>
      <p class="notice">It is shown only this once. Kontor keeps just a hash of it.</p>
      <form>
        <Field label="Client ID" name="id" class="mono" readonly />
        <Field label="Client secret" name="secret" class="mono" readonly />
        <p role="status" />
        <div class="actions">
          <Button type="submit">Copy the secret</Button>
          <Button data-close class="primary">
            Done
          </Button>
        </div>
      </form>
    </dialog>
  );
}
