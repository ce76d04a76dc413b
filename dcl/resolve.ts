import type { Position } from './diagnostics.js';
import { quote, type Code, type Findings } from './findings.js';
import { MAX_INHERITED, MAX_NESTING, MAX_TILES } from './limits.js';
import { suggestion } from './spelling.js';
import type { Definition, Name, Reference } from './syntax.js';
import { Tile, TILE_TYPES, type TileType } from './tile.js';

/** Definitions that wait for one another. Each level takes several JavaScript frames. */
const MAX_RECURSION = 3 * MAX_NESTING;

function primitiveNamed(name: string | null): TileType | undefined {
  return TILE_TYPES.find((type) => type === name);
}

/** Works out inheritance. A tile that has an error resolves to null, and so does whatever uses it. */
export class Resolver {
  /** The tile of each definition and reference that was written. */
  readonly declarations: Tile[] = [];
  /** Names that were defined again, to no effect. */
  readonly duplicates: Name[] = [];
  private readonly definitions = new Map<string, Definition>();
  private readonly resolved = new Map<string, Tile | null>();
  private readonly inProgress = new Set<string>();
  private recursion = 0;
  private inherited = 0;

  /** `base` is null while base.dcl itself is resolved. */
  constructor(
    private readonly base: ReadonlyMap<string, Tile> | null,
    private readonly findings: Findings,
  ) {}

  define(definition: Definition): void {
    const { text, position } = definition.name;
    if (this.base?.has(text)) {
      this.fail(position, 'redefined-base-tile', `"${text}" is defined by base.dcl and cannot be redefined`);
    } else if (this.definitions.has(text)) this.duplicates.push(definition.name);
    else this.definitions.set(text, definition);
  }

  /** Every definition that has no error. */
  resolveAll(): Map<string, Tile> {
    const tiles = new Map<string, Tile>();
    for (const { name } of this.definitions.values()) {
      const tile = this.lookUp(name);
      if (tile) tiles.set(name.text, tile);
    }
    return tiles;
  }

  private fail(position: Position, code: Code, message: string): null {
    this.findings.add(position, code, message);
    return null;
  }

  private refuse(position: Position, what: string, limit: number): null {
    this.findings.addLimit(position, what, limit);
    return null;
  }

  private lookUp({ text, position }: Name): Tile | null {
    const known = this.base?.get(text) ?? this.resolved.get(text);
    if (known !== undefined) return known;
    const definition = this.definitions.get(text);
    if (!definition) {
      if (!this.findings.wants('undefined-tile')) return null;
      const meant = suggestion(text, [...(this.base?.keys() ?? []), ...this.definitions.keys()]);
      return this.fail(position, 'undefined-tile', `the tile ${quote(text)} is not defined${meant}`);
    }
    if (this.inProgress.has(text)) {
      return this.fail(position, 'circular-prototype', `${quote(text)} is defined in terms of itself`);
    }
    this.inProgress.add(text);
    const tile = this.build(definition, text, definition.name.position);
    this.inProgress.delete(text);
    this.resolved.set(text, tile);
    return tile;
  }

  private build(node: Definition | Reference, name: string | null, position: Position): Tile | null {
    if (this.inherited > MAX_INHERITED) return null;
    if (this.recursion >= MAX_RECURSION) return this.refuse(position, 'nesting in DCL', MAX_NESTING);
    this.recursion++;
    const primitive = this.base ? undefined : primitiveNamed(name);
    const parents = node.parents
      .filter(({ text }) => text !== primitive)
      .map((parent) => this.lookUp(parent));
    const ownChildren = node.members
      .filter((member) => member.is === 'reference')
      .map((child) => this.build(child, null, child.position));
    this.recursion--;
    if (!parents.every((tile) => tile !== null) || !ownChildren.every((tile) => tile !== null)) return null;

    for (const parent of parents) this.inherited += parent.attributes.size + parent.children.length;
    if (this.inherited > MAX_INHERITED) {
      return this.refuse(position, 'the number of inherited attributes and tiles', MAX_INHERITED);
    }
    const attributes = node.members.filter((member) => member.is === 'attribute');
    const inherited = parents.find(({ children }) => children.length > 0)?.children ?? [];
    const children = ownChildren.length === 0 ? inherited : [...inherited, ...ownChildren];
    const tile = new Tile(primitive, name, parents, attributes, children, position);

    if (tile.count > MAX_TILES) return this.refuse(position, 'the number of tiles in a dialog', MAX_TILES);
    if (tile.depth > MAX_NESTING || tile.generation > MAX_NESTING) {
      return this.refuse(position, 'nesting in DCL', MAX_NESTING);
    }
    this.declarations.push(tile);
    return tile;
  }
}
