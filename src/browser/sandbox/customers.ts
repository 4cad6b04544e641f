import { onClick } from "../actions.ts";
import { find } from "../dom.ts";
import { randomText } from "../format.ts";
import { ACTED, act, clearOutcomes } from "./act.ts";
import { type Api, ask, customerApi, operatorApi } from "./operator.ts";

interface Customer {
  readonly id: string;
  readonly email: string;
  readonly firstName: string;
  readonly lastName: string;
}

interface CustomerPage {
  readonly edges: { node: Customer }[];
  readonly pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export interface Chosen {
  readonly customerId: string;
  readonly api: Api;
}

const FIELDS = "id email firstName lastName";
const PAGE = `query ($after: String) {
  customers(first: 50, after: $after) { edges { node { ${FIELDS} } } pageInfo { hasNextPage endCursor } }
}`;
const FIRST_CHOICES = `query ($id: ID!) { customer(id: $id) { ${FIELDS} } demoCustomer { ${FIELDS} } }`;
const CREATE = `mutation ($password: String) {
  createSampleCustomer(password: $password) {
    ${FIELDS}
  }
}`;

const picker = find<HTMLSelectElement>("#customer select");
const more = find("#more-customers");
let cursor: string | null = null;
let current: Chosen | undefined;

picker.addEventListener("change", () => {
  clearOutcomes();
  choose(picker.value);
});
onClick(more, listMore);
onClick(find("#new-customer"), () => {
  clearOutcomes();
  return act(find("#customer"), async (call) => {
    const password = randomText(12);
    const customer = await call<Customer>(operatorApi, CREATE, { password });
    offer(customer);
    choose(customer.id);
    return `They log in as ${customer.email} with the password ${password}`;
  });
});

/** Starts with the customer in the URL, or else the demo customer, or else the first. */
export async function listCustomers(): Promise<void> {
  const id = new URLSearchParams(location.search).get("customer") ?? "";
  const choices = await ask<Record<string, Customer | null>>(operatorApi, FIRST_CHOICES, { id });
  for (const customer of Object.values(choices)) if (customer) offer(customer);
  await listMore();
  if (picker.value) choose(picker.value);
}

export function chosenIfAny(): Chosen | undefined {
  return current;
}

export function chosen(): Chosen {
  if (!current) throw new Error("Create a customer first.");
  return current;
}

async function listMore(): Promise<void> {
  const { customers } = await ask<{ customers: CustomerPage }>(operatorApi, PAGE, { after: cursor });
  for (const { node } of customers.edges) offer(node);
  cursor = customers.pageInfo.endCursor;
  more.hidden = !customers.pageInfo.hasNextPage;
}

function offer({ id, email, firstName, lastName }: Customer): void {
  if ([...picker.options].some(({ value }) => value === id)) return;
  picker.add(new Option(`${firstName} ${lastName} · ${email}`, id));
}

function choose(customerId: string): void {
  picker.value = customerId;
  current = { customerId, api: customerApi(customerId) };
  history.replaceState(null, "", `?customer=${customerId}`);
  // Until their own data is in, no button may act on what the last customer left on the desk.
  find("#desk").hidden = true;
  document.dispatchEvent(new Event(ACTED));
}
