import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["test/soak/*.soak.ts"], testTimeout: 60 * 60 * 1000 } });
