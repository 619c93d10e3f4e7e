/** A typed array that grows at its end. */
export class Growing<Values extends Int32Array | Float64Array> {
  length = 0;
  #values: Values;

  constructor(empty: Values) {
    this.#values = empty;
  }

  push(value: number): void {
    if (this.length === this.#values.length) {
      const larger = new (this.#values.constructor as new (length: number) => Values)(
        1024 + Math.ceil(1.5 * this.length),
      );
      larger.set(this.#values);
      this.#values = larger;
    }
    this.#values[this.length++] = value;
  }

  get last(): number {
    return this.#values[this.length - 1];
  }

  /** Its values so far, not copied. */
  get values(): Values {
    return this.#values.subarray(0, this.length) as Values;
  }
}
