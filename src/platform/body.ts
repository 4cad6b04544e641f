import { limits } from "./limits.ts";
import { invalid, Problem } from "./problem.ts";
import { isStorable } from "./text.ts";

const NOT_AN_OBJECT = "must be a JSON object";
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: false });

/** Reads a request's body. It counts while it reads, so a huge or endless body is refused at the limit. */
export async function readBytes(request: Request, maxBytes: number = limits.bodyBytes): Promise<Uint8Array> {
  const declaredLength = request.headers.get("Content-Length");
  if (Number(declaredLength) > maxBytes) throw bodyTooLarge(maxBytes);
  // HTTP's framing ends the body at its declared length.
  if (declaredLength !== null) return new Uint8Array(await request.arrayBuffer());
  return readStream(request.body, maxBytes);
}

/** Reads a stream to its end, and refuses it once it is over the limit. */
export async function readStream(body: ReadableStream | null, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    length += chunk.byteLength;
    if (length > maxBytes) throw bodyTooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a request's body as text, and refuses invalid UTF-8. */
export async function readText(request: Request): Promise<string> {
  const bytes = await readBytes(request);
  try {
    return utf8.decode(bytes);
  } catch {
    throw malformedBody("is not valid UTF-8");
  }
}

/** Reads a request's body as a JSON object. An empty body counts as an empty object. `ifList` explains a refused list. */
export async function readJsonObject(
  request: Request,
  ifList: string = NOT_AN_OBJECT,
): Promise<Record<string, unknown>> {
  const text = await readText(request);
  let value: unknown;
  try {
    value = text.trim() === "" ? {} : JSON.parse(text);
  } catch {
    throw malformedBody("is not valid JSON");
  }
  if (Array.isArray(value)) throw malformedBody(ifList);
  if (typeof value !== "object" || value === null) throw malformedBody(NOT_AN_OBJECT);
  return value as Record<string, unknown>;
}

/** Returns a text field of a JSON body, and refuses one that is missing, empty or cannot be stored. */
export function requiredText(body: Record<string, unknown>, field: string): string {
  const value = body[field];
  if (typeof value !== "string" || value === "") throw invalid(field, "must be a string that is not empty.");
  if (!isStorable(value)) throw invalid(field, "must not hold a NUL character or half of a surrogate pair.");
  return value;
}

/** Returns a request's Content-Type in lower case, without its parameters. */
export function mediaType(request: Request): string {
  return request.headers.get("Content-Type")?.split(";")[0]?.trim().toLowerCase() ?? "";
}

function malformedBody(cause: string): Problem {
  return new Problem("request/malformed-body", `The request body ${cause}.`);
}

function bodyTooLarge(maxBytes: number): Problem {
  return new Problem("limit/body-size", `The request body is over the limit of ${maxBytes / 1024 / 1024} MB.`);
}
