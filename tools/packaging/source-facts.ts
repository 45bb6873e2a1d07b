import ts from "typescript";

/** What the package rules need to know of one source file. */
export interface SourceFacts {
  imports: string[];
  /** By specifier, the names that declarations take from it. `*` stands for any other form of import. */
  importedNames: Map<string, string[]>;
  unportableUses: string[];
  hostUnicodeUses: string[];
  /** The code that runs when the file is imported, and that a bundler cannot drop. */
  workAtImport: string[];
}

const UNPORTABLE_GLOBALS = /^(WebAssembly|eval|Function|process|Buffer|require|__dirname|__filename|setImmediate)$/;
const HOST_UNICODE_METHODS = /^(normalize|localeCompare|toLocale\w+)$/;

export function sourceFacts(text: string): SourceFacts {
  const file = ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true);
  const facts: SourceFacts = {
    imports: ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName),
    importedNames: importedNames(file),
    unportableUses: [],
    hostUnicodeUses: [],
    workAtImport: [],
  };
  const visit = (node: ts.Node, runsAtImport: boolean): void => {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    if (isReference(node) && UNPORTABLE_GLOBALS.test(node.text)) facts.unportableUses.push(node.text);
    if (usesHostUnicode(node)) facts.hostUnicodeUses.push(node.getText());
    if (runsAtImport && isWork(node)) facts.workAtImport.push(node.getText().split("\n")[0]);
    const childrenRun = runsAtImport && !isWork(node) && !runsLater(node);
    ts.forEachChild(node, (child) => visit(child, childrenRun));
  };
  visit(file, true);
  return facts;
}

function importedNames(file: ts.SourceFile): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
    if (!statement.moduleSpecifier || !ts.isStringLiteral(statement.moduleSpecifier)) continue;
    const specifier = statement.moduleSpecifier.text;
    const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
    const taken =
      bindings && ts.isNamedImports(bindings)
        ? bindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text)
        : ["*"];
    names.set(specifier, [...(names.get(specifier) ?? []), ...taken]);
  }
  return names;
}

/** An identifier that reads a variable, unlike the name of a property or of a declaration. */
function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.expression.getText() === "globalThis") return true;
  return ts.isShorthandPropertyAssignment(parent) || (parent as ts.NamedDeclaration).name !== node;
}

function usesHostUnicode(node: ts.Node): boolean {
  if (ts.isRegularExpressionLiteral(node)) return /\\p\{/i.test(node.text);
  if (ts.isPropertyAccessExpression(node) && HOST_UNICODE_METHODS.test(node.name.text)) {
    // Our own objects may have a `normalize` too, but it takes no form such as "NFC".
    const form = ts.isCallExpression(node.parent) ? node.parent.arguments[0] : undefined;
    return node.name.text !== "normalize" || (ts.isCallExpression(node.parent) && (!form || ts.isStringLiteral(form)));
  }
  return isReference(node) && node.text === "Intl";
}

function isWork(node: ts.Node): boolean {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return !node.getSourceFile().text.slice(node.pos, node.getStart()).includes("@__PURE__");
  }
  return ts.isAwaitExpression(node) || ts.isExpressionStatement(node) || ts.isIterationStatement(node, false);
}

function runsLater(node: ts.Node): boolean {
  const isField = ts.isPropertyDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
  return isField || ts.isFunctionLike(node);
}
