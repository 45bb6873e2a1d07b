// V8 skims each function as a module loads, and parses it again at its first call. A parenthesis before `function` makes
// it compile the function at once. Methods, constructors and arrows take no hint, so they are rewritten to that form.
import type { AnyNode, Class, MethodDefinition } from "acorn";
import MagicString from "magic-string";
import { type ListedFunction, listFunctions } from "./list-functions.ts";

const WITH_METHODS = `var $withMethods = $EAGER(function(type, methods) {
  return Object.assign(type.prototype, methods), type;
}, $EAGER);
`;

/** The functions of a bundle that mean the same as function expressions, and so can be given the hint. */
export function listHintable(bundle: string): ListedFunction[] {
  return listFunctions(bundle).filter(({ node, ancestors }) => {
    const source = bundle.slice(node.start, node.end);
    const parent = ancestors.at(-1);
    if (node.async || node.generator || /\bsuper\b/.test(source)) return false;
    if (node.type === "ArrowFunctionExpression") return !/\b(this|arguments)\b/.test(source);
    if (parent?.type === "MethodDefinition") return isPlain(ancestors.at(-3) as Class);
    return parent?.type !== "Property" || parent.kind === "init";
  });
}

/**
 * Marks the functions of a bundle that `listHintable` knows by these names. The marks outlive minifying, and
 * `writeHints` then puts the hints in their place.
 */
export function markEager(bundle: string, names: readonly string[]): string {
  const code = new MagicString(bundle);
  const members = new Map<Class, MethodDefinition[]>();
  for (const listed of listHintable(bundle).filter(({ name }) => names.includes(name))) {
    const parent = listed.ancestors.at(-1);
    if (parent?.type === "MethodDefinition") {
      const type = listed.ancestors.at(-3) as Class;
      members.set(type, [...(members.get(type) ?? []), parent]);
    } else {
      markFunction(code, listed);
    }
  }
  for (const [type, eager] of members) markMembers(code, type, eager);
  return (members.size > 0 ? WITH_METHODS : "") + code;
}

/**
 * A minifier keeps bare parentheses, which would take the core past its budget of size, but it folds `||0` away, and
 * them with it.
 */
export function writeHints(marked: string): string {
  return marked.replace(/,\s*\$EAGER\)/g, "||0)").replaceAll("$EAGER(", "(");
}

function markFunction(code: MagicString, { node, ancestors }: ListedFunction): void {
  const parent = ancestors.at(-1);
  // Only `gatherAlike` may make an expression of a declaration, since it also moves it before its uses.
  if (node.type === "FunctionDeclaration") return;
  if (node.type === "ArrowFunctionExpression") {
    // esbuild always writes the parameters in parentheses.
    const arrow = code.original.lastIndexOf("=>", node.body.start - 1);
    code.prependRight(node.start, "$EAGER(function");
    code.update(arrow, arrow + 2, node.expression ? "{ return (" : "");
  } else {
    code.prependRight(node.start, parent?.type === "Property" && parent.method ? ": $EAGER(function" : "$EAGER(");
  }
  code.prependLeft(node.end, node.expression ? "); }, $EAGER)" : ", $EAGER)");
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

/** Moves the eager methods to an object that is added to the prototype. An eager constructor takes its class's place. */
function markMembers(code: MagicString, type: Class, eager: readonly MethodDefinition[]): void {
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);
  const expression = ({ value }: MethodDefinition): string => `$EAGER(function${textOf(value)}, $EAGER)`;
  const eagerConstructor = eager.find(({ kind }) => kind === "constructor");
  const property = (member: MethodDefinition): string =>
    eager.includes(member) ? `${textOf(member.key)}: ${expression(member)}` : textOf(member);
  const members = type.body.body as MethodDefinition[];
  const moved = eagerConstructor ? members.filter((member) => member !== eagerConstructor) : eager;
  const kept = members.filter((member) => !moved.includes(member)).map(textOf);
  const head = eagerConstructor
    ? expression(eagerConstructor)
    : `${code.slice(type.start, type.body.start)}{\n${kept.join("\n")}\n}`;
  code.overwrite(
    type.start,
    type.end,
    `/* @__PURE__ */ $withMethods(${head}, {\n${moved.map(property).join(",\n")}\n})`,
  );
}
