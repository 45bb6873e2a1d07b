import { type AnyNode, type Function as FunctionNode, parse } from "acorn";
import { fullAncestor } from "acorn-walk";

export interface ListedFunction {
  /** `name` or `Class.method`. Any other function is numbered after the one of these that holds it, as in `name.1`. */
  readonly name: string;
  readonly node: FunctionNode;
  /** From the program down to its parent. */
  readonly ancestors: readonly AnyNode[];
}

/** The name of the top-level declaration, or of its method, that a path of nodes leads into. */
function ownerOf([, statement, declarator, , , member]: readonly AnyNode[]): string {
  const declared = statement.type === "FunctionDeclaration" ? statement : declarator;
  const name = "id" in declared && declared.id?.type === "Identifier" ? declared.id.name : "";
  return member?.type === "MethodDefinition" && member.key.type === "Identifier" ? `${name}.${member.key.name}` : name;
}

/** The functions of a bundle from esbuild, with names that stay the same while the build moves them about. */
export function listFunctions(bundle: string): ListedFunction[] {
  const program = parse(bundle, { ecmaVersion: "latest", sourceType: "module" });
  const paths: AnyNode[][] = [];
  fullAncestor(program, (node, _, path) => {
    if (node.type.includes("Function")) paths.push([...path] as AnyNode[]);
  });
  const counts = new Map<string, number>();
  return paths
    .map((path) => ({ owner: ownerOf(path), node: path.at(-1) as FunctionNode, ancestors: path.slice(0, -1) }))
    .sort((a, b) => a.node.start - b.node.start)
    .map(({ owner, node, ancestors }) => {
      const count = counts.get(owner) ?? 0;
      counts.set(owner, count + 1);
      return { name: count === 0 ? owner : `${owner}.${count}`, node, ancestors };
    });
}
