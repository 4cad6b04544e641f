// src/node/tooling/build-assets.ts writes these files, and wrangler.toml bundles them as text.
declare module "*.txt" {
  const text: string;
  export default text;
}
