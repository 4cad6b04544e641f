import { writeFileSync } from "node:fs";
import {
  type ASTNode,
  type ConstDirectiveNode,
  type GraphQLArgument,
  type GraphQLEnumValue,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isEnumType,
  isSpecifiedScalarType,
  isUnionType,
  print,
} from "graphql";
import { readSchema } from "./whole-schemas.ts";

type Field = GraphQLField<unknown, unknown> | GraphQLInputField | GraphQLArgument;

const PAGES = [
  {
    path: "docs/api-reference.md",
    title: "API reference",
    intro: "The customer's API, at `/api/graphql`.",
    api: "public",
  },
  {
    path: "docs/operator-api-reference.md",
    title: "Operator API reference",
    intro: "The operator's API, at `/api/admin/graphql`. What is marked *sandbox only* does not exist in production.",
    api: "sandbox",
  },
] as const;

export function writeApiReference(): void {
  for (const { path, title, intro, api } of PAGES) {
    const schema = readSchema(api);
    const notice = "<!-- Written from schema/ by `npm run generate`. Do not edit. -->";
    writeFileSync(path, `${[notice, `# ${title}`, intro, ...renderSchema(schema)].filter(Boolean).join("\n\n")}\n`);
  }
}

/** Markdown blocks, of which some may be empty. */
function renderSchema(schema: GraphQLSchema): string[] {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].filter(
    (root) => !!root,
  );
  const types = Object.values(schema.getTypeMap())
    .filter((type) => type.astNode && !roots.some((root) => root === type))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
  const directives = schema.getDirectives().filter((directive) => directive.astNode);

  return [
    [...roots.map((root) => root.name), "Types", "Directives"].map(link).join(" · "),
    ...roots.flatMap((root) => [
      `## ${root.name}`,
      ...Object.values(root.getFields()).flatMap((field) => renderOperation(root.name, field)),
    ]),
    "## Types",
    ...types.flatMap(renderType),
    "## Directives",
    ...directives.flatMap(({ name, description, args }) => [
      `### @${name}`,
      description ?? "",
      fieldTable("Argument", args),
    ]),
  ];
}

function renderOperation(rootName: string, field: GraphQLField<unknown, unknown>): string[] {
  return [
    `### ${rootName}.${field.name}`,
    `${describe(field)}${sandboxMark(field.astNode)}`,
    `Returns ${typeLink(field.type)}.`,
    fieldTable("Argument", field.args),
  ];
}

function renderType(type: GraphQLNamedType): string[] {
  const opening = [`### ${type.name}`, `${type.description ?? ""}${sandboxMark(type.astNode)}`];
  if (isUnionType(type)) return [...opening, `One of ${type.getTypes().map(typeLink).join(", ")}.`];
  if (isEnumType(type)) return [...opening, renderValues(type.getValues())];
  if (!("getFields" in type)) return opening;

  const fields: Field[] = Object.values(type.getFields());
  const interfaces = "getInterfaces" in type ? type.getInterfaces() : [];
  return [
    ...opening,
    interfaces.length > 0 ? `Implements ${interfaces.map(typeLink).join(", ")}.` : "",
    fieldTable("Field", fields),
    ...fields.map((field) => fieldTable(`Argument of \`${field.name}\``, "args" in field ? field.args : [])),
  ];
}

function renderValues(values: readonly GraphQLEnumValue[]): string {
  if (!values.some(describe)) return values.map((value) => `\`${value.name}\``).join(", ");
  return table(
    ["Value", "Meaning"],
    values.map((value) => [`\`${value.name}\``, describe(value)]),
  );
}

function fieldTable(heading: string, fields: readonly Field[]): string {
  const rows = fields.map((field) => {
    const byDefault = field.astNode && "defaultValue" in field.astNode ? field.astNode.defaultValue : undefined;
    return [
      `\`${field.name}\``,
      typeLink(field.type) + (byDefault ? ` = \`${print(byDefault)}\`` : ""),
      describe(field),
    ];
  });
  return table([heading, "Type", "Meaning"], rows);
}

function describe({ description, astNode }: Field | GraphQLEnumValue): string {
  const rules: readonly ConstDirectiveNode[] = astNode?.directives ?? [];
  return [description, ...rules.map((rule) => `\`${print(rule)}\``)].filter(Boolean).join(" ");
}

function sandboxMark(node: ASTNode | null | undefined): string {
  return node?.loc?.source.name.includes("/sandbox/") ? " *Sandbox only.*" : "";
}

function typeLink(type: GraphQLType): string {
  const named = getNamedType(type);
  return isSpecifiedScalarType(named) ? `\`${type}\`` : `[\`${type}\`](#${named.name.toLowerCase()})`;
}

function link(heading: string): string {
  return `[${heading}](#${heading.toLowerCase()})`;
}

function table(headings: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const cell = (text: string): string => text.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ");
  return [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}
