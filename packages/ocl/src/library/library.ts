import type { Paradigm } from '@gme/core';
import { PROJECT, typeOfKind, type Type } from '../types/types.js';
import { basicFeatures } from './basics.js';
import { collectionFeatures } from './collections.js';
import { connectionFeatures } from './connections.js';
import { containmentFeatures } from './containment.js';
import type { Feature, Signature } from './feature.js';
import { Navigations, type Navigation } from './navigation.js';
import { numberFeatures } from './numbers.js';
import { kindFeatures, objectFeatures, rootFolderFeature } from './objects.js';
import { stringFeatures } from './strings.js';

let builtIn: Feature[] | undefined;

function builtInFeatures(): Feature[] {
  const groups = [
    basicFeatures,
    numberFeatures,
    stringFeatures,
    collectionFeatures,
    objectFeatures,
    containmentFeatures,
    connectionFeatures,
  ];
  return (builtIn ??= groups.flatMap((group) => group().flat()));
}

/** Every feature that expressions about one paradigm can use. `Defined` is what the paradigm adds in OCL. */
export class Library<Defined extends Signature> {
  private readonly own = new Map<Type | undefined, (Feature | Defined)[]>();
  private readonly inherited = new Map<Type | undefined, Map<string, (Feature | Defined)[]>>();
  private navigations: Navigations | undefined;

  constructor(private readonly paradigm: Paradigm | undefined) {
    for (const feature of builtInFeatures()) this.add(feature);
    if (paradigm) this.own.get(PROJECT)!.push(...rootFolderFeature(typeOfKind(paradigm.root)));
  }

  add(feature: Feature | Defined): void {
    const owner = feature.owner?.base;
    const list = this.own.get(owner) ?? [];
    list.push(feature);
    this.own.set(owner, list);
    this.inherited.clear();
  }

  /** By name, the nearest owner's first. Without a type, the global functions. */
  featuresOf(type: Type | undefined): ReadonlyMap<string, readonly (Feature | Defined)[]> {
    let byName = this.inherited.get(type?.base);
    if (byName) return byName;
    let all: (Feature | Defined)[] = type ? kindFeatures(type) : this.own.get(undefined)!;
    for (let owner = type?.base; owner; owner = owner.supertype) all = all.concat(this.own.get(owner) ?? []);
    byName = new Map();
    for (const feature of all) byName.set(feature.name, [...(byName.get(feature.name) ?? []), feature]);
    this.inherited.set(type?.base, byName);
    return byName;
  }

  navigationsOf({ facts: { kind } }: Type): readonly Navigation[] {
    return kind && this.paradigm ? (this.navigations ??= new Navigations(this.paradigm)).of(kind) : [];
  }
}
