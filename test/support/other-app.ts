import { PASSWORD } from "./bank.ts";
import { CLIENT_SECRET, Customer } from "./customer.ts";
import { pairDevice } from "./device.ts";

/** The same customer in a client of their own, with a phone that it has paired. The customer needs `canLogIn`. */
export async function inOtherApp(customer) {
  const login = await customer.bank.requestToken({
    grant_type: "password",
    client_id: (await customer.client()).id,
    client_secret: CLIENT_SECRET,
    username: customer.email,
    password: PASSWORD,
  });
  const phone = await pairDevice(customer, login.access_token);
  return Object.assign(new Customer(customer.bank, customer, phone.token), { phone });
}
