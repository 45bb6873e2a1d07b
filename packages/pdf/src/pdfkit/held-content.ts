// PDFKit draws text as it arrives. But the last line of a `continued` call can still change, so it is drawn later, into
// a slot that keeps its place among the page's colours and tags. All that follows on the page waits with it.
import type { Page, StructureElement } from "./internals.ts";
import type { Piece, Slot } from "./style.ts";

export class HeldContent {
  private held: { page: Page; write: Page["write"]; slots: Slot[] } | undefined = undefined;
  private readonly elements = new Set<StructureElement>();

  /** Gives the piece with a slot at the present end of its page. */
  hold(piece: Piece): Piece {
    const { state, options } = piece.style;
    const { page } = state;
    if (this.held?.page !== page) {
      this.releasePage();
      const slots: Slot[] = [];
      this.held = { page, write: page.write, slots };
      page.write = (data) => slots.push({ operators: [data], isOpen: false });
    }
    const slot = { operators: [], isOpen: true };
    this.held.slots.push(slot);
    const element = state._currentStructureElement;
    if (element && options.link !== undefined && options.link !== null) {
      // Its link is made when its place is known, and the element must not be written before.
      element._flush = () => {};
      this.elements.add(element);
    }
    return { ...piece, slot };
  }

  releasePage(): void {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    held.page.write = held.write;
    for (const slot of held.slots) {
      slot.isOpen = false;
      for (const data of slot.operators) held.page.write(data);
    }
  }

  release(): void {
    this.releasePage();
    for (const element of this.elements) {
      Reflect.deleteProperty(element, "_flush");
      element._flush();
    }
    this.elements.clear();
  }
}
