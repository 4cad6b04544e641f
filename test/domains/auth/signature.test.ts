import fc from "fast-check";
import { expect, test } from "vitest";
import { derToRaw, isSignatureOf } from "../../../src/core/confirmations/signature.ts";
import { deviceKeys } from "../../support/device.ts";
import { seeded } from "../../support/seeded.ts";

// Every length from 1 to 32 bytes, with the top bit set or not.
const scalar = fc
  .integer({ min: 1, max: 256 })
  .chain((bits) => fc.bigInt({ min: 1n << BigInt(bits - 1), max: (1n << BigInt(bits)) - 1n }));

function derInteger(value) {
  const hex = value.toString(16);
  const even = hex.length % 2 ? `0${hex}` : hex;
  const bytes = Buffer.from(/^[89a-f]/.test(even) ? `00${even}` : even, "hex");
  return [0x02, bytes.length, ...bytes];
}
function der(r, s) {
  const body = [...derInteger(r), ...derInteger(s)];
  return Uint8Array.from([0x30, body.length, ...body]);
}

test("short and padded integers become 32 bytes each", () => {
  fc.assert(
    fc.property(scalar, scalar, (r, s) => {
      expect(Buffer.from(derToRaw(der(r, s))).toString("hex")).toBe(
        [r, s].map((value) => value.toString(16).padStart(64, "0")).join(""),
      );
    }),
    seeded(2000),
  );
});

test("a cut, extended or oversized signature is refused", () => {
  fc.assert(
    fc.property(scalar, scalar, fc.nat(), (r, s, cut) => {
      const whole = der(r, s);
      expect(derToRaw(whole.subarray(0, cut % whole.length))).toBeUndefined();
      expect(derToRaw(Uint8Array.from([...whole, 0]))).toBeUndefined();
      expect(derToRaw(der(r + (1n << 256n), s))).toBeUndefined();
    }),
    seeded(1000),
  );
});

test("garbage never throws, and gives 64 bytes or nothing", () => {
  const damaged = fc
    .tuple(scalar, scalar, fc.nat(), fc.nat(255))
    .map(([r, s, at, byte]) => der(r, s).with(at % 8, byte));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array({ maxLength: 80 }), damaged), (bytes) => {
      expect([64, undefined]).toContain(derToRaw(bytes)?.length);
    }),
    seeded(5000),
  );
});

test.each(["der", "ieee-p1363"])(
  "a real %s signature verifies in either letter case, and only for its text",
  async (encoding) => {
    const { key, sign } = deviceKeys(encoding);
    expect(await isSignatureOf("123456", sign("123456").toUpperCase(), key)).toBe(true);
    expect(await isSignatureOf("123457", sign("123456"), key)).toBe(false);
  },
);
