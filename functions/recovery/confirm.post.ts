import { openRoute } from "../../src/api/route-rules.ts";
import { takeSecondFactor } from "../../src/pages/recovery/second-factor.tsx";
import { recoveryStep } from "../../src/pages/recovery/step.tsx";

export const handler = openRoute(recoveryStep(takeSecondFactor));
