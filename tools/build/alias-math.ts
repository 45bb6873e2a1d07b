const MATH_CALL = /\bMath\.(\w+)(?=\()/g;
/** With fewer calls, the constant takes more bytes than it saves. */
const LEAST_CALLS = 8;

/** Gives a bundle a constant for each function of `Math` that it calls often: that is shorter, and needs no look-up. */
export function aliasMath(bundle: string): string {
  const calls = [...bundle.matchAll(MATH_CALL)].map(([, name]) => name);
  const names = [...new Set(calls)].filter((name) => calls.filter((call) => call === name).length >= LEAST_CALLS);
  const aliased = bundle.replace(MATH_CALL, (call, name: string) => (names.includes(name) ? `$${name}` : call));
  return names.map((name) => `const $${name} = Math.${name};\n`).join("") + aliased;
}
