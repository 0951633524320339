/** What the part browser calls a kind, and its tip there. */
export const LABELS = new Map<string, readonly [label: string, description: string]>(
  Object.entries({
    Atom: ['Atom', 'A kind of object that holds nothing.'],
    Model: [
      'Model',
      'A kind of object that opens as a diagram. Draw a line to it from each class that it holds.',
    ],
    Reference: ['Reference', 'A kind of object that points at another. Draw a line from it to each target.'],
    Set: ['Set', 'A kind of group of siblings. Draw a line to it from each class of member.'],
    Connection: ['Connection', 'A kind of line. A connector says what it joins.'],
    Folder: ['Folder', 'A kind of folder, to sort models in.'],
    FCO: ['FCO', 'An abstract base for classes of any sort.'],
    Connector: [
      'Connector',
      'Draw lines from the source class, to the destination class, and to the Connection.',
    ],
    Inheritance: ['Inheritance', 'Draw a line from the base, and one to each derived class.'],
    InterfaceInheritance: [
      'Subclass by interface',
      'Interface inheritance: a derived class may stand where its base does, but gets nothing from it.',
    ],
    ImplementationInheritance: [
      'Subclass by contents',
      'Implementation inheritance: a derived class has what its base has, but cannot stand for it.',
    ],
    Equivalence: ['Equivalence', 'Merges two classes into one.'],
    SameFolder: ['Same folder', 'Merges two folders into one.'],
    SameAspect: ['Same aspect', 'Merges two aspects into one.'],
    Aspect: [
      'Aspect',
      'A view of a model. Draw a line to the model, and make the classes that it shows its members.',
    ],
    FieldAttribute: ['Field', 'A text or number attribute. Draw a line to its class.'],
    BooleanAttribute: ['Boolean', 'A yes-or-no attribute. Draw a line to its class.'],
    EnumAttribute: ['Enum', 'An attribute with a list of choices. Draw a line to its class.'],
    Constraint: ['Constraint', 'A rule in OCL. Draw a line to the class that must keep it.'],
    ConstraintFunc: ['Function', 'OCL that constraints can call.'],
  } as const),
);
