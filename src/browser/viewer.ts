import type { Tokens } from "./api.ts";
import { publicOperation, request, required } from "./graphql.ts";

const EMAIL = publicOperation(`query ViewerEmail { viewer { email } }`);

export async function readEmail(tokens: Tokens): Promise<string> {
  const { viewer } = await request({ schema: "public", tokens }, EMAIL);
  return required(viewer, "user").email;
}
