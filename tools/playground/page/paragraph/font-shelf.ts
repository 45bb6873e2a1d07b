import { type Font, loadFont } from "@x/all";
import { messageOf } from "../dom.ts";
import { fetchFont } from "../files.ts";
import { FALLBACK_FONTS } from "./fallback-fonts.ts";

/** Of the em. */
const BOLDNESS = 0.025;

/** The fonts that the text has needed so far, after the user's own. */
export class FontShelf {
  regular: Font[] = [];
  bold: Font[] = [];
  private own: Font | undefined = undefined;
  private readonly requests = new Map<string, Promise<void>>();
  private readonly fetched = new Map<string, Font>();
  private readonly emboldened = new WeakMap<Font, Font>();

  /** Gives what went wrong. A font that could not be fetched is tried again with the next text. */
  async fetchFor(text: string): Promise<string[]> {
    const names = FALLBACK_FONTS.filter(({ serves }) => serves.test(text)).map(({ font }) => font);
    const results = await Promise.allSettled(names.map((name) => this.request(name)));
    return results.flatMap((result, place) => {
      if (result.status === "fulfilled") return [];
      this.requests.delete(names[place]);
      return `Could not fetch ${names[place]}. ${messageOf(result.reason)}.`;
    });
  }

  useOwn(font: Font): void {
    this.own = font;
    this.arrange();
  }

  private request(name: string): Promise<void> {
    const request = this.requests.get(name) ?? this.fetch(name);
    this.requests.set(name, request);
    return request;
  }

  private async fetch(name: string): Promise<void> {
    this.fetched.set(name, loadFont(await fetchFont(name)));
    this.arrange();
  }

  private arrange(): void {
    this.regular = [this.own, ...FALLBACK_FONTS.map(({ font }) => this.fetched.get(font))].flatMap(
      (font) => font ?? [],
    );
    this.bold = this.regular.map((font) => {
      const bold = this.emboldened.get(font) ?? font.with({ embolden: BOLDNESS });
      this.emboldened.set(font, bold);
      return bold;
    });
  }
}
