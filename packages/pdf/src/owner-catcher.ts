/**
 * Finds an object that a library makes and shows to nobody, at the moment that the library first assigns a property of
 * it. For that moment the object inherits a setter, which removes itself. `expect` is called just before, with no code
 * of the application's in between, so nothing else meets the setter.
 */
export class OwnerCatcher<Owner extends object> {
  /** The library's class is unknown until one of its objects has been caught. */
  private prototype: object = Object.prototype;
  private isWaiting = false;

  constructor(private readonly key: string) {}

  expect(take: (owner: Owner) => void): void {
    const caught = (owner: Owner, value: unknown): void => {
      this.cancel();
      this.prototype = Object.getPrototypeOf(owner);
      Reflect.set(owner, this.key, value);
      take(owner);
    };
    function set(this: Owner, value: unknown): void {
      caught(this, value);
    }
    if (!Reflect.defineProperty(this.prototype, this.key, { configurable: true, set })) {
      throw new TypeError("withShaper cannot reach this library's documents, as the prototypes of objects are frozen");
    }
    this.isWaiting = true;
  }

  /** Gives whether it was still waiting. */
  cancel(): boolean {
    const { isWaiting } = this;
    if (isWaiting) Reflect.deleteProperty(this.prototype, this.key);
    this.isWaiting = false;
    return isWaiting;
  }
}
