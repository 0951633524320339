import { parseCardinality } from '../../paradigm/cardinality.js';
import type { ConstraintOptions } from '../../paradigm/define/spec.js';
import type { GmeObject } from '../../project/index.js';
import { isIdentifier, isParameterList, isTypeName } from './syntax.js';

// The edits that MetaGME refuses. What is merely unfinished is for the compiler to report.

type Guard = ConstraintOptions<GmeObject>;
type Guards = Record<string, Guard>;

function guard(on: Guard['on'], description: string, check: (self: GmeObject) => boolean): Guard {
  return { on, description, check, priority: 1, depth: 0 };
}

function textGuard(attribute: string, description: string, test: (text: string) => boolean): Guard {
  return guard(['attribute'], description, (self) => test(String(self.get(attribute))));
}

/** What a proxy stands for; any other object stands for itself. */
function original(object: GmeObject): GmeObject | undefined {
  return object.metaKind === 'reference' ? object.target : object;
}

/** The far ends of an object's lines of the kinds that match. */
function neighbours(object: GmeObject, kinds: RegExp): GmeObject[] {
  return object.connections
    .filter((line) => kinds.test(line.kind.name))
    .flatMap((line) => (line.src?.target === object ? line.dst?.target : line.src?.target) ?? []);
}

function neighboursOfClass(object: GmeObject, kinds: RegExp): GmeObject[] {
  return [object, ...object.referrers].flatMap((drawn) => neighbours(drawn, kinds));
}

function isOwnBase(self: GmeObject, lines: RegExp): boolean {
  const start = original(self);
  const seen = new Set(start && [start]);
  for (const derived of seen) {
    for (const operator of neighboursOfClass(derived, lines)) {
      for (const base of neighbours(operator, /^Base/).flatMap((drawn) => original(drawn) ?? [])) {
        if (base === start) return true;
        seen.add(base);
      }
    }
  }
  return false;
}

function atMostOne(kinds: RegExp, description: string): Guard {
  return guard(['connected'], description, (self) => neighbours(self, kinds).length <= 1);
}

const named: Guards = {
  ValidName: guard(
    ['properties'],
    'A name starts with a letter or _, and goes on with letters, digits and _. Put other text in its displayed name or label.',
    (self) => isIdentifier(self.name),
  ),
};

const counted: Guards = {
  ValidCardinality: textGuard(
    'Cardinality',
    'Write a cardinality like 1, 0..1 or 2..*, or a list of those.',
    (text) => typeof parseCardinality(text) !== 'string',
  ),
};

function withRole(attribute: string): Guards {
  const description = 'A role name starts with a letter or _, and goes on with letters, digits and _.';
  return { ...counted, ValidRole: textGuard(attribute, description, (text) => !text || isIdentifier(text)) };
}

const merging: Guards = {
  OneLeft: atMostOne(/Left$/, 'This operator has a left operand already.'),
  OneRight: atMostOne(/Right$/, 'This operator has a right operand already.'),
  FittingOperands: guard(['connected'], 'The operands must be two different objects of one sort.', (self) => {
    const [left, right] = [/Left$/, /Right$/].map((side) => neighbours(self, side).map(original)[0]);
    return !left || !right || (left !== right && left.kind === right.kind);
  }),
};

const ATTRIBUTE_KINDS = ['FieldAttribute', 'BooleanAttribute', 'EnumAttribute'];

export const GUARDS: Record<string, Guards> = {
  Class: {
    NoInheritanceLoop: guard(
      ['connected', 'referenced', 'relation'],
      'A class cannot derive from itself, directly or through others.',
      (self) => !isOwnBase(self, /^Derived(Int)?Inh/) && !isOwnBase(self, /^Derived(Imp)?Inh/),
    ),
  },
  ...Object.fromEntries(
    ['FCO', 'Atom', 'Model', 'Reference', 'Set', 'Folder', 'Aspect', 'Constraint'].map((kind) => [
      kind,
      named,
    ]),
  ),
  Connection: {
    ...named,
    ValidColor: textGuard('Color', 'Write a colour as 0x and six hex digits, such as 0x2f62e9.', (text) =>
      /^0x[\da-f]{6}$/i.test(text),
    ),
  },
  Attribute: {
    ...named,
    UniqueInClass: guard(
      ['connected', 'properties'],
      'The class has an attribute of this name already.',
      (self) =>
        neighbours(self, /^HasAttribute$/)
          .flatMap((drawn) => original(drawn) ?? [])
          .flatMap((owner) => neighboursOfClass(owner, /^HasAttribute$/))
          .every((other) => other === self || other.name !== self.name),
    ),
    UniqueAmongGlobals: guard(
      ['properties'],
      'A global attribute of this name exists. Connect that one, or turn off "Global" here first.',
      (self) =>
        !self.get('GlobalScope') ||
        ATTRIBUTE_KINDS.flatMap((kind) => self.project.objectsOfKind(kind)).every(
          (other) => other === self || other.name !== self.name || !other.get('GlobalScope'),
        ),
    ),
  },
  FieldAttribute: {
    ValidLines: textGuard('Multiline', 'A field has from 1 to 99 lines.', (text) =>
      /^(0*[1-9]\d?)?$/.test(text.trim()),
    ),
  },
  ConstraintFunc: {
    ...named,
    ValidContext: textGuard('CFuncContext', 'The context must be a type, such as gme::FCO.', isTypeName),
    ValidResult: textGuard('CFuncReturnType', 'The result must be a type, such as ocl::Boolean.', isTypeName),
    ValidParameters: textGuard(
      'CFuncParamList',
      'Write parameters like "a : int, b : string".',
      isParameterList,
    ),
  },
  Containment: withRole('Rolename'),
  FolderContainment: counted,
  SourceToConnector: withRole('srcRolename'),
  ConnectorToDestination: withRole('dstRolename'),
  Connector: {
    OneSource: atMostOne(/^SourceTo/, 'This connector has a source already. Add another connector.'),
    OneDestination: atMostOne(
      /Destination$/,
      'This connector has a destination already. Add another connector.',
    ),
    OneClass: atMostOne(
      /^Association/,
      'This connector has a connection class already. Add another connector.',
    ),
  },
  InheritanceOperator: {
    OneBase: atMostOne(/^Base/, 'This operator has a base already. Add another operator.'),
  },
  Equivalence: merging,
  SameFolder: merging,
  SameAspect: merging,
};
