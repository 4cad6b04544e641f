import sax from "sax";
import { limits } from "../../../platform/limits.ts";
import { decodeInChunks } from "./decode.ts";
import { unreadable } from "./problems.ts";

export interface XmlElement {
  /** The name has no namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  text: string;
}

export interface XmlVisitor {
  onRoot(name: string, namespace: string | undefined): void;
  /** The reader calls this when an element ends. Return true to drop the element from the tree. */
  consume(element: XmlElement, ancestors: readonly XmlElement[]): boolean;
}

/** Streams a document through the visitor. The tree of a whole 10 MB statement would not fit a Worker's memory. */
export function readXml(bytes: Uint8Array, visitor: XmlVisitor): void {
  const parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);
  const open: XmlElement[] = [];
  const heldBefore: number[] = [];
  let held = 0;
  let hasRoot = false;

  const malformed = (cause: string): never => {
    throw unreadable(`is not well-formed XML at line ${parser.line + 1}, column ${parser.column}: ${cause}`);
  };
  const hold = (): void => {
    held += 1;
    if (held > limits.openXmlNodes) {
      throw unreadable(`has over ${limits.openXmlNodes} elements in one entry or outside its entries`);
    }
  };
  const refuseDoctype = (): never => {
    throw unreadable("has a DOCTYPE, which a bank's file never has");
  };

  parser.onerror = (error) => malformed(error.message.split("\n", 1).join().replace(/\.$/, "").slice(0, 100));
  parser.ondoctype = refuseDoctype;
  parser.onsgmldeclaration = refuseDoctype;
  // sax keeps attributes in a plain object, so one named `hasOwnProperty` would make it throw at the next attribute.
  parser.onattribute = ({ name }) => (name === "hasOwnProperty" ? malformed(`unknown attribute ${name}`) : hold());
  parser.onopentagstart = () => {
    heldBefore.push(held);
    hold();
  };
  parser.onopentag = (tag) => {
    const { name: qualifiedName, attributes } = tag as sax.Tag;
    const colon = qualifiedName.indexOf(":");
    const name = qualifiedName.slice(colon + 1);
    if (open.length === 0) {
      if (hasRoot) malformed("a second document follows the first");
      hasRoot = true;
      visitor.onRoot(name, attributes[colon < 0 ? "xmlns" : `xmlns:${qualifiedName.slice(0, colon)}`]);
    }
    if (open.length === limits.nesting) throw unreadable(`nests its elements more than ${limits.nesting} deep`);
    open.push({ name, attributes, children: [], text: "" });
  };
  parser.ontext = parser.oncdata = (text) => {
    const element = open.at(-1);
    if (!element || element.children.length > 0 || !(/\S/.test(text) || element.text)) return;
    element.text += text;
    if (element.text.length > limits.xmlTextCharacters) {
      throw unreadable(`has a text of over ${limits.xmlTextCharacters} characters at line ${parser.line + 1}`);
    }
  };
  parser.onclosetag = () => {
    const element = open.pop();
    const before = heldBefore.pop() ?? 0;
    if (element && visitor.consume(element, open)) held = before;
    else if (element) open.at(-1)?.children.push(element);
  };

  for (const chunk of decodeInChunks(bytes)) parser.write(chunk);
  if (!hasRoot) throw unreadable("is empty, or is not XML. Send the bank's file itself as the request's body");
  if (open.length > 0) throw unreadable(`is cut off: it ends inside <${open.at(-1)?.name.slice(0, 40)}>`);
  parser.close();
}

/** Returns every element at a path such as `RmtInf/Ustrd`. */
export function findAll(parent: XmlElement | undefined, path: string): XmlElement[] {
  let found = parent ? [parent] : [];
  for (const step of path.split("/")) found = found.flatMap(({ children }) => children.filter((c) => c.name === step));
  return found;
}

/** Returns the element at a path. At each step it follows only the first child of that name. */
export function find(parent: XmlElement | undefined, path: string): XmlElement | undefined {
  let found = parent;
  for (const step of path.split("/")) found = found?.children.find((child) => child.name === step);
  return found;
}
