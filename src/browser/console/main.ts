import { showLogin } from "../login.ts";
import { showAccess } from "./access.ts";
import { showClients } from "./clients.ts";

showLogin(() => Promise.all([showClients(), showAccess()]));
