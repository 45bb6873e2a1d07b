import { byId } from "../dom.ts";
import { MARGIN } from "./sheet.ts";

const SHORTEST = 60;
const LONGEST = 2000;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -20, ArrowUp: -20, ArrowRight: 20, ArrowDown: 20 };

/** The edge of the sheet that sets the length of the lines, by pointer or by the arrow keys. */
export class Handle {
  length = 0;
  private readonly element = byId("handle");

  constructor(length: number, onMove: () => void) {
    const { element } = this;
    Object.assign(element, { ariaValueMin: SHORTEST, ariaValueMax: LONGEST });
    this.setLength(length);
    // How far the pointer is past the end of the lines, where it took hold.
    let grip = 0;
    element.onpointerdown = (event) => {
      element.setPointerCapture(event.pointerId);
      grip = this.along(event) - this.length;
    };
    element.onpointermove = (event) => {
      if (!element.hasPointerCapture(event.pointerId)) return;
      this.setLength(this.along(event) - grip);
      onMove();
    };
    element.onkeydown = (event) => {
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      this.setLength(this.length + KEY_STEPS[event.key]);
      onMove();
    };
  }

  set isVertical(isVertical: boolean) {
    this.element.ariaOrientation = isVertical ? "vertical" : "horizontal";
    this.element.textContent = isVertical ? "⋯" : "⋮";
  }

  private along({ clientX, clientY }: PointerEvent): number {
    const { left, top } = byId("canvas").getBoundingClientRect();
    return (this.element.ariaOrientation === "vertical" ? clientY - top : clientX - left) - MARGIN;
  }

  private setLength(length: number): void {
    this.length = Math.round(Math.max(SHORTEST, Math.min(length, LONGEST)));
    this.element.ariaValueNow = String(this.length);
  }
}
