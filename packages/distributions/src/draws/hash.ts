// Stored seeds depend on every constant here. draws.test.ts pins the outputs, which must never change.

/** A bijection of 32-bit words in which each input bit flips each output bit half the time (Wellons' lowbias32). */
export function mix(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return mixed ^ (mixed >>> 16);
}

/** A 32-bit hash of a text's code units. Different salts give unrelated hashes. */
export function hashText(text: string, salt: number): number {
  let hash = mix(salt ^ text.length);
  for (let at = 0; at < text.length; at++) hash = mix((hash + 0x9e3779b9) ^ text.charCodeAt(at));
  return hash;
}
