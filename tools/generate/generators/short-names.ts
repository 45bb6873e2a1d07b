// Finds the property names that never leave the engine's packages, and gives each a short one for the build to use.
// A minifier cannot do this, since it cannot tell them from API; it saves a twentieth of the engine's size.
import ts from "typescript";
import { ENGINE_PACKAGES } from "../../build/engine-packages.ts";
import type { GeneratedFiles } from "../main.ts";

const LETTERS = "etnrsoiaulcpfhmdgbvkwSCTAEPIMLRFODNBGUHVWKjqzJQZ";

const packageOf = (node: ts.Node): string =>
  node.getSourceFile().fileName.match(/(?:^|\/)packages\/([\w-]+)\/src\//)?.[1] ?? "";
const isInEngine = (node: ts.Node): boolean => ENGINE_PACKAGES.includes(packageOf(node));

class NameSurvey {
  /** How often the engine uses each property name. */
  readonly uses = new Map<string, number>();
  /** The names that something outside the engine may see, or that are also reached through a string. */
  readonly kept = new Set<string>();
  private readonly seenTypes = new Set<ts.Type>();

  constructor(private readonly checker: ts.TypeChecker) {}

  visitFile(file: ts.SourceFile): void {
    const module = this.checker.getSymbolAtLocation(file);
    for (const exported of module && /\/(index|internal)\.ts$/.test(file.fileName)
      ? this.checker.getExportsOfModule(module)
      : []) {
      // In CommonJS an export is a property.
      this.kept.add(exported.name);
      if (file.fileName.endsWith("index.ts")) this.keepSymbol(exported);
    }
    const visit = (node: ts.Node): void => {
      if (isInEngine(file)) this.visitEngineNode(node);
      else this.visitOtherNode(node);
      node.forEachChild(visit);
    };
    visit(file);
  }

  private visitEngineNode(node: ts.Node): void {
    if (ts.isStringLiteralLike(node)) this.kept.add(node.text);
    if (ts.isElementAccessExpression(node)) {
      for (const { name } of this.checker.getTypeAtLocation(node.expression).getProperties()) this.kept.add(name);
    }
    const use = this.propertyUse(node);
    if (!use) return;
    this.uses.set(use.name, (this.uses.get(use.name) ?? 0) + 1);
    if (!use.symbol?.declarations?.every(isInEngine)) this.kept.add(use.name);
  }

  private visitOtherNode(node: ts.Node): void {
    const imported = ts.isImportSpecifier(node) && this.checker.getSymbolAtLocation(node.name);
    if (imported) this.keepSymbol(imported);
    const use = this.propertyUse(node);
    if (use?.symbol?.declarations?.some(isInEngine)) this.kept.add(use.name);
  }

  /** The property that a node reads, destructures or writes in a literal, with its declaration if it has one. */
  private propertyUse(node: ts.Node): { name: string; symbol: ts.Symbol | undefined } | undefined {
    const { checker } = this;
    const find = (type: ts.Type, name: string): ts.Symbol | undefined =>
      checker.getPropertyOfType(checker.getApparentType(type.getNonNullableType()), name);
    if (ts.isPropertyAccessExpression(node))
      return { name: node.name.text, symbol: checker.getSymbolAtLocation(node.name) };
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const name = (node.propertyName ?? node.name).getText();
      return { name, symbol: find(checker.getTypeAtLocation(node.parent), name) };
    }
    if (ts.isObjectLiteralElementLike(node) && ts.isObjectLiteralExpression(node.parent) && node.name) {
      const name = node.name.getText();
      const expected = checker.getContextualType(node.parent);
      const isKeyed = expected?.getNonNullableType().getStringIndexType();
      const own = find(checker.getTypeAtLocation(node.parent), name);
      return { name, symbol: isKeyed ? undefined : ((expected && find(expected, name)) ?? own) };
    }
    return undefined;
  }

  private keepSymbol(alias: ts.Symbol): void {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(alias) : alias;
    if (!symbol.declarations?.some(isInEngine)) return;
    this.keepType(this.checker.getDeclaredTypeOfSymbol(symbol));
    this.keepType(this.checker.getTypeOfSymbol(symbol));
  }

  /** Keeps every name that can be reached from a type, other than through private and `@internal` members. */
  private keepType(type: ts.Type): void {
    const { checker } = this;
    if (this.seenTypes.has(type)) return;
    this.seenTypes.add(type);
    const parts = type.isUnionOrIntersection() ? type.types : [];
    const isReference =
      type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const typeArguments = isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
    for (const part of [...parts, ...typeArguments, ...(type.aliasTypeArguments ?? [])]) this.keepType(part);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (!signature.declaration || !isInEngine(signature.declaration) || isHidden(signature.declaration)) continue;
      for (const parameter of signature.parameters) this.keepType(checker.getTypeOfSymbol(parameter));
      this.keepType(signature.getReturnType());
    }
    for (const property of type.getProperties()) {
      if (!property.declarations?.some((declaration) => isInEngine(declaration) && !isHidden(declaration))) continue;
      this.kept.add(property.name);
      this.keepType(checker.getTypeOfSymbol(property));
    }
  }
}

function isHidden(declaration: ts.Declaration): boolean {
  const isPrivate = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
  return isPrivate || ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === "internal");
}

function* shortNames(taken: Set<string>): Generator<string> {
  for (const first of ["", ...LETTERS]) {
    for (const last of LETTERS) if (!taken.has(first + last)) yield first + last;
  }
}

export function generate(): GeneratedFiles {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: ["packages/*/src"] }, ts.sys, ".");
  const program = ts.createProgram(fileNames, options);
  const survey = new NameSurvey(program.getTypeChecker());
  for (const file of program.getSourceFiles()) if (packageOf(file)) survey.visitFile(file);

  const isShortened = (name: string): boolean => /^[a-z]\w\w/.test(name) && !survey.kept.has(name);
  const names = [...survey.uses]
    .filter(([name]) => isShortened(name))
    .sort(([a, aUses], [b, bUses]) => bUses - aUses || (a < b ? -1 : 1));
  const free = shortNames(new Set(survey.uses.keys()));
  const lines = names.map(([name]) => `  ${name}: "${free.next().value}",\n`);
  return {
    "tools/build/short-names.generated.ts": `export const SHORT_NAMES: Record<string, string> = {\n${lines.join("")}};\n`,
  };
}
