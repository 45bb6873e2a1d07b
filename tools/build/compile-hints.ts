// V8 skims each function as a module loads, and parses it again at its first call. A parenthesis before `function` makes
// it compile the function at once. Methods, constructors and arrows take no hint, so they are rewritten to that form.
import type { AnyNode, Class, Function as FunctionNode, MethodDefinition, Property } from "acorn";
import MagicString from "magic-string";
import { type ListedFunction, listFunctions, parseBundle } from "./list-functions.ts";

const WITH_METHODS = `var $withMethods = $EAGER(function(type, methods) {
  return Object.assign(type.prototype, methods), type;
}, $EAGER);
`;

/**
 * Marks the functions of a bundle that `listFunctions` knows by these names. The marks outlive minifying, and
 * `writeHints` then puts the hints in their place.
 */
export function markEager(bundle: string, names: readonly string[]): string {
  const code = new MagicString(bundle);
  const eager = listFunctions(parseBundle(bundle)).filter(({ name }) => names.includes(name));
  const members = new Map<Class, MethodDefinition[]>();
  for (const listed of eager) {
    const parent = listed.ancestors.at(-1);
    if (parent?.type === "MethodDefinition") {
      const type = listed.ancestors.at(-3) as Class;
      members.set(type, [...(members.get(type) ?? []), parent]);
    } else {
      markFunction(code, listed);
    }
  }
  const types = [...members].filter(([type]) => isPlain(type));
  for (const [type, eagerMembers] of types) markMembers(code, type, eagerMembers);
  return (types.length > 0 ? WITH_METHODS : "") + code;
}

/**
 * A minifier keeps bare parentheses, which would take the core past its budget of size, but it folds `||0` away, and
 * them with it.
 */
export function writeHints(marked: string): string {
  return marked.replace(/,\s*\$EAGER\)/g, "||0)").replaceAll("$EAGER(", "(");
}

function markFunction(code: MagicString, { node, ancestors }: ListedFunction): void {
  const parent = ancestors.at(-1) as AnyNode;
  const source = code.original.slice(node.start, node.end);
  if (node.async || node.generator || node.type === "FunctionDeclaration") return;
  if (node.type === "ArrowFunctionExpression") {
    if (/\b(this|arguments|super)\b/.test(source)) return;
    markArrow(code, node);
  } else if (isObjectMethod(parent)) {
    if (parent.kind !== "init" || /\bsuper\b/.test(source)) return;
    code.prependRight(node.start, ": $EAGER(function");
  } else {
    code.prependRight(node.start, "$EAGER(");
  }
  code.prependLeft(node.end, node.expression ? "); }, $EAGER)" : ", $EAGER)");
}

function isObjectMethod(node: AnyNode): node is Property {
  return node.type === "Property" && (node.method || node.kind !== "init");
}

/** esbuild always writes the parameters in parentheses. */
function markArrow(code: MagicString, node: FunctionNode): void {
  const arrow = code.original.lastIndexOf("=>", node.body.start - 1);
  code.prependRight(node.start, "$EAGER(function");
  code.update(arrow, arrow + 2, node.expression ? "{ return (" : "");
}

/** The objects that users hold have getters, iterators or static members, and so keep their classes as written. */
function isPlain({ id, body }: Class): boolean {
  const isOrdinary = (member: AnyNode): boolean =>
    member.type === "MethodDefinition" &&
    /^(constructor|method)$/.test(member.kind) &&
    !member.static &&
    !member.computed;
  return !id && body.body.every(isOrdinary);
}

/** Moves the eager methods to an object that is added to the prototype. A base class becomes its constructor. */
function markMembers(code: MagicString, type: Class, eager: readonly MethodDefinition[]): void {
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);
  const expression = ({ value }: MethodDefinition): string => `$EAGER(function${textOf(value)}, $EAGER)`;
  const members = type.body.body as MethodDefinition[];
  const takesHint = (member: MethodDefinition): boolean =>
    eager.includes(member) &&
    member.kind === "method" &&
    !member.value.generator &&
    !member.value.async &&
    !/\bsuper\b/.test(textOf(member));
  const baseConstructor = type.superClass ? undefined : eager.find(({ kind }) => kind === "constructor");
  const moved = members.filter((member) => (baseConstructor ? member !== baseConstructor : takesHint(member)));
  const kept = members.filter((member) => !moved.includes(member)).map(textOf);
  const head = baseConstructor
    ? expression(baseConstructor)
    : `${code.slice(type.start, type.body.start)}{\n${kept.join("\n")}\n}`;
  const methods = moved.map((member) =>
    takesHint(member) ? `${textOf(member.key)}: ${expression(member)}` : textOf(member),
  );
  code.overwrite(type.start, type.end, `/* @__PURE__ */ $withMethods(${head}, {\n${methods.join(",\n")}\n})`);
}
