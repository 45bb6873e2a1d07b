// The page is built from nodes alone. No string is ever parsed as HTML, so text and font names stay text.

type Tags = HTMLElementTagNameMap;

export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: (Node | string)[]
): Tags[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const node = document.getElementById(id);
  if (!node) throw new Error(`The page has no #${id}`);
  return node as Kind;
}

/** Shows each message as a paragraph. The same messages are left alone, or a screen reader would repeat them. */
export function showMessages(id: string, messages: readonly string[]): void {
  if (byId(id).textContent === messages.join("")) return;
  byId(id).replaceChildren(...messages.map((message) => element("p", {}, message)));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codePointName(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}

const LISTED_CHARACTERS = 8;

export function listCharacters(characters: readonly string[]): string {
  const names = characters.slice(0, LISTED_CHARACTERS).map(codePointName).join(", ");
  return characters.length > LISTED_CHARACTERS ? `${names} and more` : names;
}

let pendingCount = 0;

export async function whileBusy(work: () => Promise<void>): Promise<void> {
  pendingCount++;
  byId("result").ariaBusy = "true";
  try {
    await work();
  } finally {
    byId("result").ariaBusy = String(--pendingCount > 0);
  }
}
