import { openRoute } from "../../src/api/route-rules.ts";
import { openLink } from "../../src/pages/recovery/second-factor.tsx";
import { recoveryStep } from "../../src/pages/recovery/step.tsx";

export const handler = openRoute(recoveryStep(openLink));
