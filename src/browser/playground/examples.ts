import { publicOperation } from "../graphql.ts";

const account = publicOperation(`# Log in, then press Run. Your token is added for you.
# Amounts are in cents.
query Account {
  viewer {
    firstName
    lastName
    mainAccount {
      iban
      balance
      transactions(first: 5) {
        edges {
          node {
            bookingDate
            amount
            name
            purpose
          }
        }
      }
    }
  }
}
`);

const createTransfer = publicOperation(`# Step 1 of 2. This sends an SMS code, and moves nothing.
# Take the confirmationId to the next tab.
mutation CreateTransfer {
  createTransfer(
    transfer: {
      recipient: "Beispiel GmbH"
      iban: "DE89370400440532013000"
      amount: 100
      purpose: "Sample transfer"
    }
  ) {
    confirmationId
  }
}
`);

const confirmTransfer = publicOperation(`# Step 2 of 2. Put in the id and the code from the SMS.
# In a sandbox, the SMS is in the inbox of the desk.
mutation ConfirmTransfer {
  confirmTransfer(
    confirmationId: "CONFIRMATION_ID"
    authorizationToken: "SMS_CODE"
  ) {
    id
    status
    recipient
    amount
  }
}
`);

const newTransaction = publicOperation(`# Run this, and each transaction appears as it is booked.
# In a sandbox, press "Receive money" on the desk.
subscription NewTransaction {
  newTransaction {
    amount
    name
    purpose
  }
}
`);

export const examples = [account, createTransfer, confirmTransfer, newTransaction].map((example) => ({
  query: String(example),
}));
