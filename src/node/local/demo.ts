import { createHmac } from "node:crypto";
import type { Operator } from "./operator.ts";

/** A sample customer with a year of history, and an OAuth client of theirs. */
export interface Demo {
  readonly customerId: string;
  readonly email: string;
  readonly password: string;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly redirectUri: string;
  /** This client has the same secret and redirect URI, and its login asks for the second factor. */
  readonly webClientId: string;
}

const SET_UP_DEMO = `mutation ($password: String!, $clientSecret: String!) {
  setUpDemo(password: $password, clientSecret: $clientSecret) { customer { id email } client { id redirectUri } webClient { id } }
}`;

interface SetUpDemo {
  readonly setUpDemo: {
    customer: { id: string; email: string };
    client: { id: string; redirectUri: string };
    webClient: { id: string };
  };
}

/** The login derives from the signing secret, so that copies which share a database print the same one. */
export function demoSecrets(signingSecret: string): Pick<Demo, "password" | "clientSecret"> {
  const derive = (name: string): string => createHmac("sha256", signingSecret).update(name).digest("hex").slice(0, 16);
  return { password: derive("demo password"), clientSecret: derive("demo client secret") };
}

export async function setUpDemo(operator: Operator, signingSecret: string): Promise<Demo> {
  const secrets = demoSecrets(signingSecret);
  const { customer, client, webClient } = (await operator.graphql<SetUpDemo>(SET_UP_DEMO, secrets)).setUpDemo;
  return {
    ...secrets,
    customerId: customer.id,
    email: customer.email,
    clientId: client.id,
    redirectUri: client.redirectUri,
    webClientId: webClient.id,
  };
}

export async function issueFullToken(operator: Operator, customerId: string): Promise<string> {
  const { issueToken } = await operator.graphql<{ issueToken: { accessToken: string } }>(
    `mutation ($customerId: ID!) {
      issueToken(customerId: $customerId, scopes: [USERS, ACCOUNTS, TRANSACTIONS, TRANSFERS, STATEMENTS, CLIENTS]) { accessToken }
    }`,
    { customerId },
  );
  return issueToken.accessToken;
}
