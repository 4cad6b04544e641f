import type { CodegenConfig } from "@graphql-codegen/cli";
import { type DocumentNode, Kind, visit } from "graphql";

type Output = Exclude<CodegenConfig["generates"][string], unknown[]>;

/** Configures the generator to validate and type each string that a browser script passes to `functionName`. */
export function browserOperations(functionName: string, schema: string[]): Output {
  const loading = { noRequire: true, pluckConfig: { globalGqlIdentifierName: functionName, skipIndent: true } };
  return {
    schema,
    // The generator passes these options to its file loader, though its types allow only a custom `loader` here.
    documents: { "src/browser/**/*.{ts,tsx}": loading } as unknown as Output["documents"],
    documentTransforms: [
      {
        transform({ documents }) {
          for (const { document, location } of documents) if (document) requireOwnFragments(document, location);
          return documents;
        },
      },
    ],
    preset: "client",
    presetConfig: { fragmentMasking: false, skipIndexFile: true },
    config: {
      documentMode: "string",
      useTypeImports: true,
      immutableTypes: true,
      strictScalars: true,
      scalars: { DateTime: { input: "Date | string", output: "string" }, ID: "string" },
    },
  };
}

/** A script sends its string as written, so the server would not know a fragment from another string. */
function requireOwnFragments(document: DocumentNode, file: string | undefined): void {
  const defined = document.definitions.flatMap((node) =>
    node.kind === Kind.FRAGMENT_DEFINITION ? node.name.value : [],
  );
  visit(document, {
    FragmentSpread({ name }) {
      if (defined.includes(name.value)) return;
      throw new Error(`${file}: Define the fragment ${name.value} in the string that uses it, after the operation.`);
    },
  });
}
