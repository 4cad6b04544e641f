import type { Child } from "hono/jsx";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { Exchange } from "../platform/route.ts";
import { Button, Check, Field, Section, Select, View } from "./parts.tsx";
import { renderSitePage } from "./site.tsx";

const CHANNELS = { ONLINE: "Online", CHIP: "Chip and PIN", CONTACTLESS: "Contactless", ATM: "Cash machine" };

/** The page holds no data. Its script gets all of it from the operator API, with the admin secret. */
export function showSandbox(c: Exchange): Response {
  const masthead = (
    <div class="who">
      <View when="open">
        <Button id="lock" class="small">
          Lock
        </Button>
      </View>
    </div>
  );
  return renderSitePage(
    c,
    { title: "Sandbox desk", script: "sandbox.js", masthead },
    <main>
      <View when="locked">
        <form id="unlock" class="narrow card">
          <h1>Sandbox desk</h1>
          <p class="muted">
            Open the link that <code>npm start</code> printed, or enter this sandbox’s <code>ADMIN_SECRET</code>.
          </p>
          <Field label="Admin secret" name="client_secret" type="password" />
          <Submit>Open the desk</Submit>
        </form>
      </View>
      <View when="open">
        <div class="wide stack">
          <h1 class="unseen">Sandbox desk</h1>
          <Customer />
          <div id="desk" class="columns" hidden>
            <Phone />
            <div class="stack">
              <ReceiveMoney />
              <Section id="transactions" title="Latest transactions">
                <ul class="rows compact" data-empty="Nothing has been booked yet." />
              </Section>
            </div>
            <div class="stack">
              <Cards />
              <Clock />
            </div>
          </div>
        </div>
      </View>
    </main>,
  );
}

function Customer(): JSX.Element {
  return (
    <section id="customer" class="card panel" aria-label="Customer">
      <div class="overview">
        <div>
          <Select label="Customer" name="customerId" />
          <div class="buttons">
            <Button id="new-customer" class="small">
              New customer
            </Button>
            <Button id="more-customers" class="small" hidden>
              List more customers
            </Button>
          </div>
        </div>
        <dl class="figures" />
      </div>
      <Outcome />
    </section>
  );
}

function Phone(): JSX.Element {
  return (
    <div class="stack">
      <Section id="challenges" title="Logins to confirm">
        <ul class="rows" data-empty="No login is waiting." />
        <Outcome />
      </Section>
      <Section id="inbox" title="SMS and push inbox">
        <ul class="rows compact" aria-live="polite" data-empty="Codes and messages appear here as they are sent." />
      </Section>
    </div>
  );
}

function ReceiveMoney(): JSX.Element {
  return (
    <Section id="receive" title="Receive money">
      <form>
        <div class="pair">
          <Field label="Amount in €" name="amount" inputmode="decimal" value="1190.00" />
          <Field label="From" name="name" value="Beispiel GmbH" />
        </div>
        <Field label="Purpose" name="purpose" value="Sample invoice 42" />
        <Submit>Receive money</Submit>
      </form>
      <Outcome />
    </Section>
  );
}

function Cards(): JSX.Element {
  return (
    <>
      <Section id="cards" title="Cards">
        <ul class="rows compact" data-empty="This customer has no card." />
        <div class="buttons">
          <Button class="small" value="VIRTUAL_VISA_BUSINESS_DEBIT">
            Order a virtual card
          </Button>
          <Button class="small" value="VISA_BUSINESS_DEBIT">
            Order a physical card
          </Button>
        </div>
        <Outcome />
      </Section>
      <Section id="pay" title="Pay by card">
        <form>
          <Select label="Card" name="cardId" />
          <div class="pair">
            <Field label="Amount in €" name="amount" inputmode="decimal" value="24.90" />
            <Select label="Channel" name="channel" options={CHANNELS} />
          </div>
          <Field label="Merchant" name="merchant" value="Sample Stationery" />
          <Check name="settle" label="Settle at once" hint="Otherwise the money stays reserved." checked />
          <div class="actions">
            <Button type="submit" class="primary">
              Pay by card
            </Button>
            <Button type="submit" name="suspectedFraud" value="on">
              Raise a fraud case
            </Button>
          </div>
        </form>
        <Outcome />
      </Section>
    </>
  );
}

function Clock(): JSX.Element {
  return (
    <Section id="clock" title="Banking clock">
      <form>
        <Field
          label="Days to move forward"
          name="to"
          inputmode="numeric"
          value="1"
          hint="All that falls due on the way is run. The clock never goes back."
        />
        <Submit>Move the clock</Submit>
      </form>
      <Outcome />
    </Section>
  );
}

function Submit({ children }: { children: Child }): JSX.Element {
  return (
    <div class="actions">
      <Button type="submit" class="primary">
        {children}
      </Button>
    </div>
  );
}

/** Shows the result of an action, and the API calls that it made. */
function Outcome(): JSX.Element {
  return (
    <>
      <p role="status" />
      <div class="calls" />
    </>
  );
}
