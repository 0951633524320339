import type { AttributeOptions } from '../../paradigm/define/spec.js';

// The names, types and defaults are those of desktop GME's files. The labels and help are ours.

type Attributes = Record<string, AttributeOptions>;

function text(displayName: string, help?: string, more?: AttributeOptions): AttributeOptions {
  return { displayName, help, ...more };
}

function flag(displayName: string, value: boolean, help?: string): AttributeOptions {
  return { displayName, help, default: value };
}

function items(labels: Record<string, string>): AttributeOptions['items'] {
  return Object.entries(labels).map(([value, displayName]) => ({ value, displayName }));
}

const COMPASS = ['Above', 'Top right', 'Right', 'Bottom right', 'Below', 'Bottom left', 'Left', 'Top left'];
const LINE_ENDS = [
  ...['butt', 'arrow', 'diamond', 'apex', 'bullet'],
  ...['empty diamond', 'empty apex', 'empty bullet', 'left half arrow', 'right half arrow'],
];

const DisplayedName = text('Displayed name', 'The name for people, where it differs from the name.');
const GeneralPreferences = text(
  'Preferences',
  'One "name = value" on each line, such as "shape = rounded" or "color = 0x2f62e9".',
  { lines: 2 },
);
const NamePosition = {
  displayName: 'Name position',
  items: [...COMPASS, 'Centre'].map((displayName, index) => ({ value: String(index), displayName })),
  default: '4',
};

export const Cardinality = text('Cardinality', 'How many there may be: 1, 0..1, 2..* or a list of those.', {
  default: '0..*',
});

export const COMMON: Attributes = {
  IsAbstract: flag('Abstract', false, 'An abstract class is only a base for others. It has no objects.'),
  InRootFolder: flag('In root folder', false, 'Objects may be placed directly in the root folder.'),
  DisplayedName,
  GeneralPreferences,
};

export const LOOK: Attributes = {
  Icon: text('Icon', 'The name of an image file.'),
  PortIcon: text('Icon as a port'),
  SubTypeIcon: text('Icon as a subtype'),
  InstanceIcon: text('Icon as an instance'),
  Decorator: text('Decorator', 'The id of the decorator that draws the objects, then its parameters.'),
  IsNameEnabled: flag('Show name', true),
  NamePosition,
  NameWrapNum: text('Wrap name at', 'Characters on a line; 0 never wraps.', { type: 'integer' }),
  IsTypeShown: flag('Show base name', false, 'Subtypes and instances show what they derive from.'),
  IsHotspotEnabled: flag('Side hotspots', true, 'A connection can be pinned to one side while it is drawn.'),
  IsResizable: flag('Resizable', false),
  AutoRouterPref: text(
    'Connection sides',
    'N, E, S and W let lines leave by a side; n, e, s and w let them enter.',
  ),
  HelpURL: text('Help address'),
  IsGradientFillEnabled: flag('Gradient', false),
  GradientFillColor: text('Gradient colour', 'As 0xRRGGBB.'),
  GradientFillDirection: text('Gradient direction', 'In degrees.'),
  IsShadowCastEnabled: flag('Shadow', false),
  ShadowColor: text('Shadow colour', 'As 0xRRGGBB.'),
  ShadowThickness: text('Shadow thickness', 'In pixels.'),
  ShadowDirection: text('Shadow direction', 'In degrees.'),
  IsRoundRectangleEnabled: flag('Round corners', false),
  RoundRectangleRadius: text('Corner radius', 'In pixels.'),
};

export const MODEL: Attributes = {
  IsTypeInfoShown: flag('Show type badge', true, 'Marks types, subtypes and instances with a letter.'),
  IsModelAutoRouted: flag('Route lines', true),
};

const END_LABEL = 'Plain text, or the name of an attribute of the connection.';

export const LINE: Attributes = {
  Color: text('Colour', 'As 0xRRGGBB.', { default: '0x000000' }),
  ConnLineType: { displayName: 'Line', items: items({ solid: 'Solid', dash: 'Dashed' }) },
  ConnLineStart: { displayName: 'Source end', items: LINE_ENDS },
  ConnLineEnd: { displayName: 'Destination end', items: LINE_ENDS },
  LabelFormatStr: text('Label', 'Text in which %name%, %kind%, %role% and %Attribute% are filled in.'),
  SrcAttrLabel1: text('First source label', END_LABEL),
  SrcAttrLabel2: text('Second source label', END_LABEL),
  DstAttrLabel1: text('First destination label', END_LABEL),
  DstAttrLabel2: text('Second destination label', END_LABEL),
  NamePosition,
  IsAutoRouted: flag('Route line', true),
};

export const FOLDER: Attributes = {
  InRootFolder: flag('In root folder', true, 'Folders of this kind may be placed in the root folder.'),
  DisplayedName,
  GeneralPreferences,
};

export const ASPECT: Attributes = {
  DisplayedName,
  ReadOnly: flag('Read-only', false, 'Nothing can be added or deleted in this aspect.'),
};

export const ATTRIBUTE: Attributes = {
  Prompt: text('Label', 'Shown in place of the name.'),
  Help: text('Help'),
  GlobalScope: flag('Global', true, 'Turn this off to use the same name for another attribute elsewhere.'),
  IsViewable: flag('Visible', true, 'A hidden attribute is only for programs.'),
};

export const BOOLEAN: Attributes = { BooleanDefault: flag('Default', false) };

export const ENUM: Attributes = {
  MenuItems: text('Items', 'One on each line: "label" or "label, value".', { lines: 8 }),
  DefaultItem: text('Default', "An item's label. The first item is the default if this is empty."),
};

export const FIELD: Attributes = {
  DataType: {
    displayName: 'Type',
    items: items({ string: 'Text', integer: 'Whole number', double: 'Number' }),
  },
  FieldDefault: text('Default'),
  Multiline: text('Lines', 'The height of the field, from 1 to 99.', { default: '1' }),
  ContentType: text('Content type', 'A MIME type or file extension, for editors.'),
};

/** A constraint's flags: the attribute, its label and its event bit. */
export const EVENT_FLAGS: readonly (readonly [string, string, number])[] = [
  ['CreateEvent', 'On create', 0x80000000],
  ['DeleteEvent', 'On delete', 0x40000000],
  ['ChangeAttributeEvent', 'On attribute change', 0x1],
  ['ChangePropertyEvent', 'On rename', 0x10],
  ['ChangeRelationEvent', 'On new target, member or end', 0x8],
  ['NewChildEvent', 'On new child', 0x4],
  ['LostChildEvent', 'On lost child', 0x200],
  ['MoveEvent', 'On move', 0x100],
  ['DeriveEvent', 'On derive', 0x20],
  ['ConnectEvent', 'On connect', 0x800],
  ['DisconnectEvent', 'On disconnect', 0x4000],
  ['ReferenceEvent', 'On being referred to', 0x400],
  ['UnReferenceEvent', 'On losing a referrer', 0x2000],
  ['AddSetEvent', 'On joining a set', 0x1000],
  ['RemoveSetEvent', 'On leaving a set', 0x8000],
  ['CloseEvent', 'On closing the model', 0x800000],
];

export const CONSTRAINT: Attributes = {
  ConstraintDescription: text('Message', 'Shown when the constraint is violated.'),
  ConstraintEqn: text('Expression', 'OCL that must be true of self.', { lines: 12 }),
  ConstraintPriority: {
    displayName: 'Priority',
    help: 'Lower runs first. An edit that triggers and violates a constraint of priority 1 is refused.',
    items: Array.from({ length: 10 }, (_, index) => String(index + 1)),
    default: '2',
  },
  Depth: {
    displayName: 'Listens to',
    items: items({ 0: 'The object', 1: 'Its children too', any: 'All its descendants' }),
    default: '1',
  },
  ...Object.fromEntries(EVENT_FLAGS.map(([name, label]) => [name, flag(label, false)])),
  ConstraintParam: text('Parameters', 'Not used.'),
};

export const FUNCTION: Attributes = {
  CFuncStereotype: { displayName: 'Called as', items: items({ method: 'Method', attribute: 'Attribute' }) },
  CFuncContext: text('Context', 'The type of self, such as gme::FCO or meta::State.'),
  CFuncParamList: text('Parameters', 'Such as "limit : int, role : string".'),
  CFuncReturnType: text('Result type', 'Such as ocl::Boolean.'),
  CFuncDefinition: text('Definition', 'An OCL expression.', { lines: 12 }),
};

export const CONTAINMENT: Attributes = {
  Rolename: text('Role', "The class's name where empty."),
  Cardinality,
  IsPort: flag('Port', false, 'The child shows as a port on its parent.'),
};

const TWO_WAY = 'Clear both role names to let the connection run either way.';

export const SOURCE: Attributes = { srcRolename: text('Role', TWO_WAY, { default: 'src' }), Cardinality };
export const DESTINATION: Attributes = {
  dstRolename: text('Role', TWO_WAY, { default: 'dst' }),
  Cardinality,
};
export const REFER_TO: Attributes = {
  ShowPorts: flag('Show ports', true, "The reference shows its target's ports."),
};

/** What sheets had in the oldest versions. The values are kept and have no effect. */
export const OLD_SHEET: Attributes = {
  AuthorInformation: { viewable: false },
  VersionInformation: { viewable: false },
  DisplayedName: { viewable: false },
};
