/* eslint-disable */
import * as types from './graphql';



/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "query AuthorizedApps {\n  viewer { authorizedApps { clientId name scopes authorizedAt } }\n}": typeof types.AuthorizedAppsDocument,
    "mutation RevokeApp($clientId: ID!) { revokeApp(clientId: $clientId) { success } }": typeof types.RevokeAppDocument,
    "query Client($id: String!) {\n  viewer { client(id: $id) { id name redirectUri grantTypes scopes confidential strict confirmAtLogin trusted } }\n}": typeof types.ClientDocument,
    "mutation CreateClient($client: CreateClientInput!) { createClient(client: $client) { id } }": typeof types.CreateClientDocument,
    "mutation UpdateClient($client: UpdateClientInput!) { updateClient(client: $client) { id } }": typeof types.UpdateClientDocument,
    "mutation DeleteClient($id: String!) { deleteClient(id: $id) { id } }": typeof types.DeleteClientDocument,
    "query Clients { viewer { clients { id name } } }": typeof types.ClientsDocument,
    "query WebhookDeliveries($webhookId: ID!, $after: String) {\n  viewer {\n    webhookDeliveries(webhookId: $webhookId, first: 20, after: $after) {\n      edges {\n        node { id status nextAttemptAt event { id type timestamp payload } attempts { at durationMs responseStatus error } }\n      }\n      pageInfo { hasNextPage endCursor }\n    }\n  }\n}": typeof types.WebhookDeliveriesDocument,
    "mutation SendTestEvent($webhookId: ID!) { sendTestEvent(webhookId: $webhookId) { id } }": typeof types.SendTestEventDocument,
    "mutation ResendWebhookDelivery($id: ID!) { resendWebhookDelivery(id: $id) { id } }": typeof types.ResendWebhookDeliveryDocument,
    "query EventTypes { viewer { eventTypes } }": typeof types.EventTypesDocument,
    "mutation CreateWebhook($clientId: ID!, $url: String!, $types: [String!]) {\n  createWebhook(clientId: $clientId, url: $url, types: $types) { id secret }\n}": typeof types.CreateWebhookDocument,
    "mutation UpdateWebhook($id: ID!, $url: String, $types: [String!], $enabled: Boolean) {\n  updateWebhook(id: $id, url: $url, types: $types, enabled: $enabled) { id }\n}": typeof types.UpdateWebhookDocument,
    "mutation RotateWebhookSecret($id: ID!, $overlapHours: Int!) {\n  rotateWebhookSecret(id: $id, overlapHours: $overlapHours) { secret }\n}": typeof types.RotateWebhookSecretDocument,
    "mutation DeleteWebhook($id: ID!) { deleteWebhook(id: $id) { id } }": typeof types.DeleteWebhookDocument,
    "query Webhooks($clientId: ID!) {\n  viewer { webhooks(clientId: $clientId) { id url types status previousSecretExpiresAt } }\n}": typeof types.WebhooksDocument,
    "# Log in, then press Run. Your token is added for you.\n# Amounts are in cents.\nquery Account {\n  viewer {\n    firstName\n    lastName\n    mainAccount {\n      iban\n      balance\n      transactions(first: 5) {\n        edges {\n          node {\n            bookingDate\n            amount\n            name\n            purpose\n          }\n        }\n      }\n    }\n  }\n}\n": typeof types.AccountDocument,
    "# Step 1 of 2. This sends an SMS code, and moves nothing.\n# Take the confirmationId to the next tab.\nmutation CreateTransfer {\n  createTransfer(\n    transfer: {\n      recipient: \"Beispiel GmbH\"\n      iban: \"DE89370400440532013000\"\n      amount: 100\n      purpose: \"Sample transfer\"\n    }\n  ) {\n    confirmationId\n  }\n}\n": typeof types.CreateTransferDocument,
    "# Step 2 of 2. Put in the id and the code from the SMS.\n# In a sandbox, the SMS is in the inbox of the desk.\nmutation ConfirmTransfer {\n  confirmTransfer(\n    confirmationId: \"CONFIRMATION_ID\"\n    authorizationToken: \"SMS_CODE\"\n  ) {\n    id\n    status\n    recipient\n    amount\n  }\n}\n": typeof types.ConfirmTransferDocument,
    "# Run this, and each transaction appears as it is booked.\n# In a sandbox, press \"Receive money\" on the desk.\nsubscription NewTransaction {\n  newTransaction {\n    amount\n    name\n    purpose\n  }\n}\n": typeof types.NewTransactionDocument,
    "mutation CreateCard($type: CardType!) {\n  createCard(type: $type) { id status }\n}": typeof types.CreateCardDocument,
    "mutation ActivateCard($id: String!, $token: String!) {\n  activateCard(id: $id, verificationToken: $token) { status }\n}": typeof types.ActivateCardDocument,
    "query SandboxAccount { viewer { mainAccount {\n  solarisBalance { balance { value } availableBalance { value } }\n  cards { id type status maskedPan }\n  transactions(first: 8) { edges { node { id amount name purpose bookingDate } } }\n} } }": typeof types.SandboxAccountDocument,
    "query ViewerEmail { viewer { email } }": typeof types.ViewerEmailDocument,
};
const documents: Documents = {
    "query AuthorizedApps {\n  viewer { authorizedApps { clientId name scopes authorizedAt } }\n}": types.AuthorizedAppsDocument,
    "mutation RevokeApp($clientId: ID!) { revokeApp(clientId: $clientId) { success } }": types.RevokeAppDocument,
    "query Client($id: String!) {\n  viewer { client(id: $id) { id name redirectUri grantTypes scopes confidential strict confirmAtLogin trusted } }\n}": types.ClientDocument,
    "mutation CreateClient($client: CreateClientInput!) { createClient(client: $client) { id } }": types.CreateClientDocument,
    "mutation UpdateClient($client: UpdateClientInput!) { updateClient(client: $client) { id } }": types.UpdateClientDocument,
    "mutation DeleteClient($id: String!) { deleteClient(id: $id) { id } }": types.DeleteClientDocument,
    "query Clients { viewer { clients { id name } } }": types.ClientsDocument,
    "query WebhookDeliveries($webhookId: ID!, $after: String) {\n  viewer {\n    webhookDeliveries(webhookId: $webhookId, first: 20, after: $after) {\n      edges {\n        node { id status nextAttemptAt event { id type timestamp payload } attempts { at durationMs responseStatus error } }\n      }\n      pageInfo { hasNextPage endCursor }\n    }\n  }\n}": types.WebhookDeliveriesDocument,
    "mutation SendTestEvent($webhookId: ID!) { sendTestEvent(webhookId: $webhookId) { id } }": types.SendTestEventDocument,
    "mutation ResendWebhookDelivery($id: ID!) { resendWebhookDelivery(id: $id) { id } }": types.ResendWebhookDeliveryDocument,
    "query EventTypes { viewer { eventTypes } }": types.EventTypesDocument,
    "mutation CreateWebhook($clientId: ID!, $url: String!, $types: [String!]) {\n  createWebhook(clientId: $clientId, url: $url, types: $types) { id secret }\n}": types.CreateWebhookDocument,
    "mutation UpdateWebhook($id: ID!, $url: String, $types: [String!], $enabled: Boolean) {\n  updateWebhook(id: $id, url: $url, types: $types, enabled: $enabled) { id }\n}": types.UpdateWebhookDocument,
    "mutation RotateWebhookSecret($id: ID!, $overlapHours: Int!) {\n  rotateWebhookSecret(id: $id, overlapHours: $overlapHours) { secret }\n}": types.RotateWebhookSecretDocument,
    "mutation DeleteWebhook($id: ID!) { deleteWebhook(id: $id) { id } }": types.DeleteWebhookDocument,
    "query Webhooks($clientId: ID!) {\n  viewer { webhooks(clientId: $clientId) { id url types status previousSecretExpiresAt } }\n}": types.WebhooksDocument,
    "# Log in, then press Run. Your token is added for you.\n# Amounts are in cents.\nquery Account {\n  viewer {\n    firstName\n    lastName\n    mainAccount {\n      iban\n      balance\n      transactions(first: 5) {\n        edges {\n          node {\n            bookingDate\n            amount\n            name\n            purpose\n          }\n        }\n      }\n    }\n  }\n}\n": types.AccountDocument,
    "# Step 1 of 2. This sends an SMS code, and moves nothing.\n# Take the confirmationId to the next tab.\nmutation CreateTransfer {\n  createTransfer(\n    transfer: {\n      recipient: \"Beispiel GmbH\"\n      iban: \"DE89370400440532013000\"\n      amount: 100\n      purpose: \"Sample transfer\"\n    }\n  ) {\n    confirmationId\n  }\n}\n": types.CreateTransferDocument,
    "# Step 2 of 2. Put in the id and the code from the SMS.\n# In a sandbox, the SMS is in the inbox of the desk.\nmutation ConfirmTransfer {\n  confirmTransfer(\n    confirmationId: \"CONFIRMATION_ID\"\n    authorizationToken: \"SMS_CODE\"\n  ) {\n    id\n    status\n    recipient\n    amount\n  }\n}\n": types.ConfirmTransferDocument,
    "# Run this, and each transaction appears as it is booked.\n# In a sandbox, press \"Receive money\" on the desk.\nsubscription NewTransaction {\n  newTransaction {\n    amount\n    name\n    purpose\n  }\n}\n": types.NewTransactionDocument,
    "mutation CreateCard($type: CardType!) {\n  createCard(type: $type) { id status }\n}": types.CreateCardDocument,
    "mutation ActivateCard($id: String!, $token: String!) {\n  activateCard(id: $id, verificationToken: $token) { status }\n}": types.ActivateCardDocument,
    "query SandboxAccount { viewer { mainAccount {\n  solarisBalance { balance { value } availableBalance { value } }\n  cards { id type status maskedPan }\n  transactions(first: 8) { edges { node { id amount name purpose bookingDate } } }\n} } }": types.SandboxAccountDocument,
    "query ViewerEmail { viewer { email } }": types.ViewerEmailDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query AuthorizedApps {\n  viewer { authorizedApps { clientId name scopes authorizedAt } }\n}"): typeof import('./graphql').AuthorizedAppsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation RevokeApp($clientId: ID!) { revokeApp(clientId: $clientId) { success } }"): typeof import('./graphql').RevokeAppDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Client($id: String!) {\n  viewer { client(id: $id) { id name redirectUri grantTypes scopes confidential strict confirmAtLogin trusted } }\n}"): typeof import('./graphql').ClientDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation CreateClient($client: CreateClientInput!) { createClient(client: $client) { id } }"): typeof import('./graphql').CreateClientDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation UpdateClient($client: UpdateClientInput!) { updateClient(client: $client) { id } }"): typeof import('./graphql').UpdateClientDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation DeleteClient($id: String!) { deleteClient(id: $id) { id } }"): typeof import('./graphql').DeleteClientDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Clients { viewer { clients { id name } } }"): typeof import('./graphql').ClientsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query WebhookDeliveries($webhookId: ID!, $after: String) {\n  viewer {\n    webhookDeliveries(webhookId: $webhookId, first: 20, after: $after) {\n      edges {\n        node { id status nextAttemptAt event { id type timestamp payload } attempts { at durationMs responseStatus error } }\n      }\n      pageInfo { hasNextPage endCursor }\n    }\n  }\n}"): typeof import('./graphql').WebhookDeliveriesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation SendTestEvent($webhookId: ID!) { sendTestEvent(webhookId: $webhookId) { id } }"): typeof import('./graphql').SendTestEventDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation ResendWebhookDelivery($id: ID!) { resendWebhookDelivery(id: $id) { id } }"): typeof import('./graphql').ResendWebhookDeliveryDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query EventTypes { viewer { eventTypes } }"): typeof import('./graphql').EventTypesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation CreateWebhook($clientId: ID!, $url: String!, $types: [String!]) {\n  createWebhook(clientId: $clientId, url: $url, types: $types) { id secret }\n}"): typeof import('./graphql').CreateWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation UpdateWebhook($id: ID!, $url: String, $types: [String!], $enabled: Boolean) {\n  updateWebhook(id: $id, url: $url, types: $types, enabled: $enabled) { id }\n}"): typeof import('./graphql').UpdateWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation RotateWebhookSecret($id: ID!, $overlapHours: Int!) {\n  rotateWebhookSecret(id: $id, overlapHours: $overlapHours) { secret }\n}"): typeof import('./graphql').RotateWebhookSecretDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation DeleteWebhook($id: ID!) { deleteWebhook(id: $id) { id } }"): typeof import('./graphql').DeleteWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query Webhooks($clientId: ID!) {\n  viewer { webhooks(clientId: $clientId) { id url types status previousSecretExpiresAt } }\n}"): typeof import('./graphql').WebhooksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "# Log in, then press Run. Your token is added for you.\n# Amounts are in cents.\nquery Account {\n  viewer {\n    firstName\n    lastName\n    mainAccount {\n      iban\n      balance\n      transactions(first: 5) {\n        edges {\n          node {\n            bookingDate\n            amount\n            name\n            purpose\n          }\n        }\n      }\n    }\n  }\n}\n"): typeof import('./graphql').AccountDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "# Step 1 of 2. This sends an SMS code, and moves nothing.\n# Take the confirmationId to the next tab.\nmutation CreateTransfer {\n  createTransfer(\n    transfer: {\n      recipient: \"Beispiel GmbH\"\n      iban: \"DE89370400440532013000\"\n      amount: 100\n      purpose: \"Sample transfer\"\n    }\n  ) {\n    confirmationId\n  }\n}\n"): typeof import('./graphql').CreateTransferDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "# Step 2 of 2. Put in the id and the code from the SMS.\n# In a sandbox, the SMS is in the inbox of the desk.\nmutation ConfirmTransfer {\n  confirmTransfer(\n    confirmationId: \"CONFIRMATION_ID\"\n    authorizationToken: \"SMS_CODE\"\n  ) {\n    id\n    status\n    recipient\n    amount\n  }\n}\n"): typeof import('./graphql').ConfirmTransferDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "# Run this, and each transaction appears as it is booked.\n# In a sandbox, press \"Receive money\" on the desk.\nsubscription NewTransaction {\n  newTransaction {\n    amount\n    name\n    purpose\n  }\n}\n"): typeof import('./graphql').NewTransactionDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation CreateCard($type: CardType!) {\n  createCard(type: $type) { id status }\n}"): typeof import('./graphql').CreateCardDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "mutation ActivateCard($id: String!, $token: String!) {\n  activateCard(id: $id, verificationToken: $token) { status }\n}"): typeof import('./graphql').ActivateCardDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query SandboxAccount { viewer { mainAccount {\n  solarisBalance { balance { value } availableBalance { value } }\n  cards { id type status maskedPan }\n  transactions(first: 8) { edges { node { id amount name purpose bookingDate } } }\n} } }"): typeof import('./graphql').SandboxAccountDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "query ViewerEmail { viewer { email } }"): typeof import('./graphql').ViewerEmailDocument;


export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}
