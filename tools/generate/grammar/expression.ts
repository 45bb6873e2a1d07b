// Parses the notation of syllable grammars.

export type Expression =
  | { type: "categories"; categories: readonly number[] }
  | { type: "sequence" | "choice"; parts: readonly Expression[] }
  | { type: "loop"; body: Expression };

const NOTHING: Expression = { type: "sequence", parts: [] };

function repeated(body: Expression, least: number, most: number): Expression {
  const optional: Expression = { type: "choice", parts: [body, NOTHING] };
  const rest: Expression[] = most === Infinity ? [{ type: "loop", body }] : new Array(most - least).fill(optional);
  return { type: "sequence", parts: [...new Array(least).fill(body), ...rest] };
}

/** The least and most repeats that a token asks for; `undefined` if it is no repetition. */
function boundsOf(token = ""): [number, number] | undefined {
  if (token === "?") return [0, 1];
  if (token === "*") return [0, Infinity];
  if (token === "+") return [1, Infinity];
  const counts = /^\{(\d+),(\d+)\}$/.exec(token);
  return counts ? [Number(counts[1]), Number(counts[2])] : undefined;
}

/** Reads names, `a b`, `a | b`, `(a)`, `a?`, `a*`, `a+` and `a{1,3}`. */
export function parseExpression(source: string, names: ReadonlyMap<string, Expression>): Expression {
  const tokens: string[] = source.match(/\w+|\{\d+,\d+\}|\S/g) ?? [];
  const fail = (problem: string): never => {
    throw new SyntaxError(`${problem} in the rule "${source}"`);
  };

  function atom(): Expression {
    const token = tokens.shift() ?? fail("An early end");
    if (token !== "(") return names.get(token) ?? fail(`An unknown name "${token}"`);
    const inner = choice();
    return tokens.shift() === ")" ? inner : fail("An unclosed bracket");
  }

  function repetition(): Expression {
    const body = atom();
    const bounds = boundsOf(tokens[0]);
    if (!bounds) return body;
    tokens.shift();
    return repeated(body, ...bounds);
  }

  function sequence(): Expression {
    const parts = [repetition()];
    while (tokens.length > 0 && tokens[0] !== "|" && tokens[0] !== ")") parts.push(repetition());
    return { type: "sequence", parts };
  }

  function choice(): Expression {
    const parts = [sequence()];
    while (tokens[0] === "|" && tokens.shift()) parts.push(sequence());
    return { type: "choice", parts };
  }

  const whole = choice();
  return tokens.length === 0 ? whole : fail("An unopened bracket");
}
