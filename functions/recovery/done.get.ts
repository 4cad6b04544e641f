import { openRoute } from "../../src/api/route-rules.ts";
import { showDone } from "../../src/pages/recovery/new-password.tsx";
import { recoveryStep } from "../../src/pages/recovery/step.tsx";

export const handler = openRoute(recoveryStep(showDone));
