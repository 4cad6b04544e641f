import { startSession } from "../session.ts";
import { showAccess } from "./access.ts";
import { showClients } from "./clients.ts";

startSession(() => Promise.all([showClients(), showAccess()]));
