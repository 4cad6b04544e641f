import { onClick } from "../actions.ts";
import { find } from "../dom.ts";
import { randomText } from "../format.ts";
import { type Api, adminOperation, type ResultOf, request } from "../graphql.ts";
import { ACTED, act, clearOutcomes } from "./act.ts";
import { customerApi, operatorApi } from "./operator.ts";

type Customer = ResultOf<typeof PAGE>["customers"]["edges"][number]["node"];

export interface Chosen {
  readonly customerId: string;
  readonly api: Api<"public">;
}

const PAGE = adminOperation(`query CustomerPage($after: String) {
  customers(first: 50, after: $after) {
    edges { node { id email firstName lastName } }
    pageInfo { hasNextPage endCursor }
  }
}`);
const FIRST_CHOICES = adminOperation(`query FirstChoices($id: ID!) {
  customer(id: $id) { id email firstName lastName }
  demoCustomer { id email firstName lastName }
}`);
const CREATE = adminOperation(`mutation CreateSampleCustomer($password: String) {
  createSampleCustomer(password: $password) {
    id email firstName lastName
  }
}`);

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
    const { createSampleCustomer: customer } = await call(operatorApi, CREATE, { password });
    addToPicker(customer);
    choose(customer.id);
    return `They log in as ${customer.email} with the password ${password}`;
  });
});

/** Fills the picker, and selects the customer in the URL, or else the demo customer, or else the first one. */
export async function listCustomers(): Promise<void> {
  const id = new URLSearchParams(location.search).get("customer") ?? "";
  const choices = await request(operatorApi, FIRST_CHOICES, { id });
  for (const customer of Object.values(choices)) if (customer) addToPicker(customer);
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
  const { customers } = await request(operatorApi, PAGE, { after: cursor });
  for (const { node } of customers.edges) addToPicker(node);
  cursor = customers.pageInfo.endCursor;
  more.hidden = !customers.pageInfo.hasNextPage;
}

function addToPicker({ id, email, firstName, lastName }: Customer): void {
  if ([...picker.options].some(({ value }) => value === id)) return;
  picker.add(new Option(`${firstName} ${lastName} · ${email}`, id));
}

function choose(customerId: string): void {
  picker.value = customerId;
  current = { customerId, api: customerApi(customerId) };
  history.replaceState(null, "", `?customer=${customerId}`);
  // The desk is hidden until this customer's data has loaded, so no button acts on the previous customer's data.
  find("#desk").hidden = true;
  document.dispatchEvent(new Event(ACTED));
}
