// Finds the property names that never leave the engine's packages, and gives each a short one for the build to use.
// A minifier cannot do this, since it cannot tell them from API; it saves a twentieth of the engine's size.
import ts from "typescript";
import { isEngineFile } from "../../build/engine-packages.ts";
import type { GeneratedFiles } from "../main.ts";

const LETTERS = "tesrnioalhucfdgpmyvbwMkSATCPOEFBLzHGINRDjVZUYKXW";

const isInEngine = (node: ts.Node): boolean => isEngineFile(node.getSourceFile().fileName);

class NameSurvey {
  /** How often the engine uses each property name. */
  readonly uses = new Map<string, number>();
  /** The names that something outside the engine may see, or that are also reached through a string. */
  readonly kept = new Set<string>();
  /** For each name, those that share an object with it, and so must not share its short name. */
  readonly neighbours = new Map<string, Set<string>>();
  /** An object that lacks an optional property could have another by the same short name, so these share with none. */
  readonly optional = new Set<string>();
  private readonly objectTypes = new Set<ts.Type>();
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
    if (ts.isPropertyAccessExpression(node)) this.noteObject(this.checker.getTypeAtLocation(node.expression));
    if (
      ts.isObjectLiteralExpression(node) ||
      ts.isObjectBindingPattern(node) ||
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node)
    ) {
      this.noteObject(this.checker.getTypeAtLocation(node));
    }
    const use = this.propertyUse(node);
    if (!use) return;
    this.uses.set(use.name, (this.uses.get(use.name) ?? 0) + 1);
    if (!use.symbol?.declarations?.every(isInEngine)) this.kept.add(use.name);
  }

  private noteObject(type: ts.Type): void {
    if (this.objectTypes.has(type)) return;
    this.objectTypes.add(type);
    const properties = (type.isUnion() ? type.types : [type]).flatMap((part) => part.getProperties());
    for (const { name, flags } of properties) {
      if (flags & ts.SymbolFlags.Optional) this.optional.add(name);
      this.neighbours.set(
        name,
        new Set([...(this.neighbours.get(name) ?? []), ...properties.map((other) => other.name)]),
      );
    }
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

/** Gives each name the first short one that none of its neighbours has. */
function assignShortNames(names: string[], survey: NameSurvey): Map<string, string> {
  const candidates = ["", ...LETTERS]
    .flatMap((first) => [...LETTERS].map((last) => first + last))
    .filter((name) => !survey.uses.has(name));
  const assigned = new Map<string, string>();
  for (const name of names) {
    const rivals = survey.optional.has(name) ? names : [...(survey.neighbours.get(name) ?? names), ...survey.optional];
    const taken = new Set(rivals.map((rival) => assigned.get(rival)));
    assigned.set(name, candidates.find((candidate) => !taken.has(candidate)) ?? name);
  }
  return assigned;
}

export function generate(): GeneratedFiles {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: ["packages/*/src"] }, ts.sys, ".");
  const program = ts.createProgram(fileNames, options);
  const survey = new NameSurvey(program.getTypeChecker());
  for (const file of program.getSourceFiles())
    if (/(^|\/)packages\/[\w-]+\/src\//.test(file.fileName)) survey.visitFile(file);

  const isShortened = (name: string): boolean => /^[a-z]\w\w/.test(name) && !survey.kept.has(name);
  const names = [...survey.uses]
    .filter(([name]) => isShortened(name))
    .sort(([a, aUses], [b, bUses]) => bUses - aUses || (a < b ? -1 : 1));
  const assigned = assignShortNames(
    names.map(([name]) => name),
    survey,
  );
  const lines = [...assigned].map(([name, short]) => `  ${name}: "${short}",\n`).sort();
  return {
    "tools/build/short-names.generated.ts": `export const SHORT_NAMES: Record<string, string> = {\n${lines.join("")}};\n`,
  };
}
