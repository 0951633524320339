import { Diagnostics, isError } from '../diagnostics/diagnostics.js';
import type { Library } from '../library/library.js';
import { integerOf } from '../library/numbers.js';
import type { Parsed } from '../syntax/parse.js';
import type { CollectionLiteral, Expression, Header, If, Let, Literal, Operation } from '../syntax/tree.js';
import { LITERAL_NAMES, literalType, type TypeNames } from '../types/type-names.js';
import * as types from '../types/types.js';
import type { Type } from '../types/types.js';
import { Enumeration, real, type Value } from '../values/values.js';
import { checkedCast, checkMember } from './members.js';
import { applying, nearest } from './overloads.js';
import { faulty, isFaulty, Scope, type Probe } from './scope.js';
import { closestName } from './suggest.js';
import type { Definition, Logic, Term } from './terms.js';
import type { Unit } from './unit.js';

const { ANY, BOOLEAN, INTEGER } = types;

const LOGIC = new Map<string, Logic['operator']>([
  ['and', 'and'],
  ['&&', 'and'],
  ['or', 'or'],
  ['||', 'or'],
  ['implies', 'implies'],
  ['=>', 'implies'],
]);
const NO_OPERATIONS = 'A paradigm has no operations, so';

function expect(scope: Scope, node: Expression, type: Type, place: string): Term {
  const term = scope.check(node);
  if (isFaulty(term) || types.conforms(term.type, type)) return term;
  return scope.fault(node, `${place} must be ${type.toString()}, but this is ${term.type.toString()}.`);
}

function checkLiteral(scope: Scope, node: Literal): Term {
  const constant = (value: Value, type: Type): Term => ({ form: 'constant', value, type, range: node });
  switch (node.sort) {
    case 'boolean':
      return constant(node.text === 'true', BOOLEAN);
    case 'string':
      return constant(node.text.slice(1, -1), types.STRING);
    case 'enum':
      return constant(new Enumeration(node.text.slice(1).trim()), types.ENUMERATION);
    case 'real':
      return constant(real(Number(node.text)), types.REAL);
    case 'integer': {
      const value = integerOf(BigInt(node.text));
      // Real paradigms compare with bounds such as 2 to the 64th.
      if (value === undefined)
        scope.report.warn(node, 'This does not fit a 64-bit Integer, so it is rounded.');
      return constant(value ?? real(Number(node.text)), INTEGER);
    }
  }
}

function checkLet(scope: Scope, node: Let): Term {
  const { name, type: typeName } = node.variable;
  let value = scope.check(node.variable.value);
  if (typeName) {
    const type = scope.type(typeName);
    value = type ? checkedCast(scope, value, type, typeName, value.range) : faulty(typeName);
  }
  if (scope.variable(name.text) || (name.text === 'project' && scope.names.paradigm)) {
    scope.report.warn(name, `'${name.text}' is already declared, and keeps its first value.`);
    return scope.check(node.body);
  }
  if (name.text === 'result' && scope.resultType)
    scope.report.warn(name, "In a definition, 'result' is already declared.");
  if (name.text !== 'bag' && scope.names.find(name.text))
    scope.report.warn(name, `The type '${name.text}' hides this variable.`);
  const variable = scope.declare(name.text, value.type);
  const body = scope.check(node.body);
  scope.leave(1);
  return { form: 'let', variable, value, body, type: body.type, range: node };
}

function checkIf(scope: Scope, node: If): Term {
  const condition = expect(scope, node.condition, BOOLEAN, 'A condition');
  const whenTrue = scope.check(node.whenTrue);
  const whenFalse = scope.check(node.whenFalse);
  if (isFaulty(whenTrue) || isFaulty(whenFalse)) return faulty(node);
  if (whenTrue.type.base !== whenFalse.type.base) {
    return scope.fault(
      node.whenFalse,
      `Both branches must have one type, but they are ${whenTrue.type.name} and ${whenFalse.type.name}.`,
    );
  }
  const type = whenTrue.type.element === ANY ? whenFalse.type : whenTrue.type;
  return { form: 'if', condition, whenTrue, whenFalse, type, range: node };
}

function checkOperation(scope: Scope, node: Operation): Term {
  const { text } = node.operator;
  const logic = LOGIC.get(text);
  if (logic) {
    const left = expect(scope, node.operands[0]!, BOOLEAN, `An operand of '${text}'`);
    const right = expect(scope, node.operands[1]!, BOOLEAN, `An operand of '${text}'`);
    return {
      form: 'logic',
      operator: logic,
      symbolic: logic !== text,
      left,
      right,
      type: BOOLEAN,
      range: node,
    };
  }
  const operands = node.operands.map(scope.check);
  const [left, right] = operands as [Term, Term];
  if (['=', '<>', '==', '!='].includes(text)) {
    const identity = text === '==' || text === '!=';
    scope.comparesInstances ||= identity;
    return {
      form: 'equality',
      negated: text === '<>' || text === '!=',
      identity,
      left,
      right,
      type: BOOLEAN,
      range: node,
    };
  }
  if (operands.some(isFaulty)) return faulty(node);
  const callable = nearest(scope.library.featuresOf(left.type).get(text) ?? [], left.type, operands.slice(1));
  if (callable) return applying(scope, callable, operands, node);
  const given = operands.map((operand) => operand.type.name).join(' and ');
  const meant = text === '%' && left.type === INTEGER ? 'mod' : undefined;
  return scope.fault(node.operator, `'${text}' does not apply to ${given}.`, meant);
}

function checkCollection(scope: Scope, node: CollectionLiteral): Term {
  const items = node.items.map(({ from, to }) => {
    if (!to) return { from: scope.check(from), to };
    return { from: expect(scope, from, INTEGER, 'A bound'), to: expect(scope, to, INTEGER, 'A bound') };
  });
  const type = literalType(node.type.text);
  if (!type)
    return scope.fault(
      node.type,
      `'${node.type.text}' is no collection type.`,
      closestName(node.type.text, LITERAL_NAMES),
    );
  if (items.some((item) => isFaulty(item.from))) return faulty(node);
  const element = types.commonSupertypeOf(
    items.map((item) => item.from.type),
    ANY,
  );
  return { form: 'collection', items, type: type.of(element), range: node };
}

function checkExpression(scope: Scope, node: Expression): Term {
  switch (node.form) {
    case 'literal':
      return checkLiteral(scope, node);
    case 'member':
      return checkMember(scope, node);
    case 'operation':
      return checkOperation(scope, node);
    case 'let':
      return checkLet(scope, node);
    case 'if':
      return checkIf(scope, node);
    case 'collection':
      return checkCollection(scope, node);
    case 'group':
      return scope.check(node.operand);
    case 'previous':
      return scope.fault(node, `${NO_OPERATIONS} '@pre' has no earlier value to give.`);
  }
}

/** Whether the body under this header is worth checking. */
function checkHeader(scope: Scope, { stereotype, context, selfName }: Header): boolean {
  const [self] = scope.variables;
  if (stereotype.text === 'pre' || stereotype.text === 'post') {
    scope.fault(stereotype, `${NO_OPERATIONS} a '${stereotype.text}' condition would never run. Use 'inv'.`);
  } else if (stereotype.text !== 'inv') {
    scope.fault(stereotype, 'Only a paradigm can define methods and attributes.');
  } else {
    const type = scope.type(context);
    if (type && self && !types.conforms(self.type, type))
      scope.fault(context, `Here self is ${self.type.name}, not ${type.name}.`);
    if (self && selfName) scope.variables.push({ ...self, name: selfName.text, implicit: false });
    return true;
  }
  return false;
}

export interface Setting {
  readonly library: Library<Definition>;
  readonly names: TypeNames;
  readonly self: Type | undefined;
  /** The type that the whole must conform to. */
  readonly result?: Type;
  readonly definition?: { name: string; parameters: readonly (readonly [string, Type])[] };
  readonly probe?: Probe;
}

export function check(text: string, { source, diagnostics: earlier }: Parsed, setting: Setting): Unit {
  const { names, result, definition } = setting;
  const report = new Diagnostics(text, 'type');
  const scope: Scope = new Scope(setting.library, names, report, (node) => checkExpression(scope, node));
  scope.probe = setting.probe;
  scope.resultType = definition && result;
  if (setting.self) scope.declare('self', setting.self, true);
  for (const [name, type] of definition?.parameters ?? []) scope.declare(name, type);
  const inputs = scope.variables.slice();

  let term: Term | undefined;
  if (source && (!source.header || checkHeader(scope, source.header))) {
    term = expect(scope, source.body, result ?? ANY, definition ? 'The result' : 'A constraint');
  }
  const diagnostics = earlier.concat(report.list);
  const { slotCount, calls, comparesInstances } = scope;
  if (diagnostics.some(isError)) term = undefined;
  return {
    text,
    definition: definition?.name,
    names,
    term,
    diagnostics,
    inputs,
    slotCount,
    calls,
    comparesInstances,
  };
}
