import { openRoute } from "../src/api/route-rules.ts";
import { takeFirstFactor } from "../src/pages/recovery/first-factor.tsx";
import { recoveryStep } from "../src/pages/recovery/step.tsx";

export const handler = openRoute(recoveryStep(takeFirstFactor));
