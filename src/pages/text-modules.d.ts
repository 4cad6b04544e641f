// What src/node/tooling/build-assets.ts writes. wrangler.toml bundles it as text.
declare module "*.txt" {
  const text: string;
  export default text;
}
