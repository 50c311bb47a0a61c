import type { Grammar } from '../../source/grammar';

const SPRING = 'http://www.springframework.org/schema';
const VALUES = ['bean', 'ref', 'idref', 'value', 'null', 'array', 'list', 'set', 'map', 'props'];
const HOLDS_VALUES = { children: ['description', 'meta', ...VALUES], open: true };
const SEQUENCE = { attributes: ['value-type', 'merge'], ...HOLDS_VALUES };

export const beansGrammar: Grammar = {
  name: 'beans',
  namespace: `${SPRING}/beans`,
  elements: {
    beans: {
      doc: 'A set of beans. A nested one may be for some profiles only.',
      attributes: [
        'profile',
        'default-lazy-init',
        'default-autowire',
        'default-autowire-candidates',
        'default-init-method',
        'default-destroy-method',
        'default-merge',
      ],
      children: ['description', 'import', 'alias', 'bean', 'beans'],
      open: true,
    },
    description: { doc: 'A remark for readers.' },
    meta: { doc: 'A remark for tools.', attributes: ['key', 'value'] },
    import: {
      doc: 'Reads another bean file, named relative to this one or with classpath:.',
      attributes: ['resource'],
    },
    alias: { doc: 'Gives a bean another name.', attributes: ['name', 'alias'] },
    bean: {
      doc: 'An object that the factory makes and wires.',
      attributes: [
        'id',
        'name',
        'class',
        'parent',
        'abstract',
        'scope',
        'singleton',
        'lazy-init',
        'autowire',
        'autowire-candidate',
        'primary',
        'depends-on',
        'init-method',
        'destroy-method',
        'factory-bean',
        'factory-method',
      ],
      children: ['description', 'meta', 'constructor-arg', 'property', 'qualifier', 'lookup-method', 'replaced-method'],
      open: true,
    },
    'constructor-arg': {
      doc: 'An argument of the constructor or factory method.',
      attributes: ['index', 'name', 'type', 'value', 'ref'],
      ...HOLDS_VALUES,
    },
    property: { doc: 'Calls a setter.', attributes: ['name', 'value', 'ref'], ...HOLDS_VALUES },
    qualifier: {
      doc: 'A name by which @Qualifier finds the bean.',
      attributes: ['type', 'value'],
      children: ['attribute'],
    },
    attribute: { doc: 'An attribute of a qualifier annotation.', attributes: ['key', 'value'] },
    'replaced-method': {
      doc: 'Makes a method call a MethodReplacer bean.',
      attributes: ['name', 'replacer'],
      children: ['arg-type'],
    },
    'arg-type': { doc: "Part of a parameter's type name, to choose among overloads.", attributes: ['match'] },
    'lookup-method': { doc: 'Makes a method return a bean at each call.', attributes: ['name', 'bean'] },
    ref: { doc: 'Another bean.', attributes: ['bean', 'local', 'parent'] },
    idref: { doc: 'The name of another bean, as text.', attributes: ['bean', 'local'] },
    value: { doc: 'Text, converted to the type that takes it.', attributes: ['type'] },
    null: { doc: 'No value.' },
    array: { doc: 'An array.', ...SEQUENCE },
    list: { doc: 'A list.', ...SEQUENCE },
    set: { doc: 'A set, in the order written.', ...SEQUENCE },
    map: {
      doc: 'A map, in the order written.',
      attributes: ['key-type', 'value-type', 'merge'],
      children: ['description', 'entry'],
    },
    entry: {
      doc: 'An entry of a map.',
      attributes: ['key', 'key-ref', 'value', 'value-ref', 'value-type'],
      children: ['description', 'key', ...VALUES],
      open: true,
    },
    key: { doc: 'The key of an entry.', ...HOLDS_VALUES },
    props: { doc: 'A Properties object.', attributes: ['value-type', 'merge'], children: ['description', 'prop'] },
    prop: { doc: 'An entry of a Properties object.', attributes: ['key'] },
  },
};

const PROPERTY_FILES = [
  'location',
  'properties-ref',
  'file-encoding',
  'order',
  'ignore-resource-not-found',
  'ignore-unresolvable',
  'local-override',
];
const FILTER = ['type', 'expression'];

export const contextGrammar: Grammar = {
  name: 'context',
  namespace: `${SPRING}/context`,
  elements: {
    'annotation-config': { doc: 'Honours @Autowired, @Resource, @Value, @PostConstruct and @Bean.' },
    'component-scan': {
      doc: 'Makes beans of the annotated classes in some packages.',
      attributes: [
        'base-package',
        'use-default-filters',
        'annotation-config',
        'scoped-proxy',
        'name-generator',
        'resource-pattern',
      ],
      children: ['include-filter', 'exclude-filter'],
    },
    'include-filter': { doc: 'Adds the classes that match to the scan.', attributes: FILTER },
    'exclude-filter': { doc: 'Leaves the classes that match out of the scan.', attributes: FILTER },
    'property-placeholder': {
      doc: 'Fills ${…} in this context from properties files and the environment.',
      attributes: [...PROPERTY_FILES, 'system-properties-mode', 'value-separator', 'trim-values', 'null-value'],
    },
    'property-override': {
      doc: 'Sets properties of beans from lines such as bean.property=value.',
      attributes: PROPERTY_FILES,
    },
  },
};

export const utilGrammar: Grammar = {
  name: 'util',
  namespace: `${SPRING}/util`,
  elements: {
    constant: { doc: 'The value of a static field.', attributes: ['id', 'static-field'] },
    'property-path': { doc: 'A property of another bean, such as shop.owner.name.', attributes: ['id', 'path'] },
    list: { doc: 'A list that is a bean.', attributes: ['id', 'list-class', 'value-type', 'scope'], open: true },
    set: { doc: 'A set that is a bean.', attributes: ['id', 'set-class', 'value-type', 'scope'], open: true },
    map: {
      doc: 'A map that is a bean.',
      attributes: ['id', 'map-class', 'key-type', 'value-type', 'scope'],
      open: true,
    },
    properties: {
      doc: 'A Properties object that is a bean.',
      attributes: ['id', 'location', 'ignore-resource-not-found', 'local-override', 'scope'],
      open: true,
    },
  },
};
