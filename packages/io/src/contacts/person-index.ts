import { plainId } from '../networks/ids.ts';
import type { NetworkFile } from '../networks/network-file.ts';

/** Finds a file's people by id, or else by the number that the file gave them. `nodeOf` adds anyone who is not found. */
export class PersonIndex {
  readonly ids: string[];
  readonly #nodes: Map<string, number>;
  readonly #plain: (id: string) => string;

  constructor({ ids, attributes }: Pick<NetworkFile, 'ids' | 'attributes'>, literal = false) {
    this.#plain = (id) => (literal ? id : plainId(id)).normalize();
    this.ids = Array.from(ids as ArrayLike<string | number>, String);
    const numbers = Array.from(attributes.get('fileId') ?? [], (id, node) => [String(id), node] as const);
    const plain = this.ids.map((id, node) => [this.#plain(id), node] as const);
    this.#nodes = new Map([...numbers, ...plain, ...this.ids.map((id, node) => [id, node] as const)]);
  }

  has(id = ''): boolean {
    return this.#nodes.has(id) || this.#nodes.has(this.#plain(id));
  }

  nodeOf(id: string): number {
    if (!this.has(id)) this.#nodes.set(id, this.ids.push(id) - 1);
    return (this.#nodes.get(id) ?? this.#nodes.get(this.#plain(id))) as number;
  }
}
