import type { Grammar } from '../../source/grammar';

const DYNAMIC = ['include', 'if', 'choose', 'trim', 'where', 'set', 'foreach', 'bind'];
const STATEMENT = ['id', 'parameterType', 'parameterMap', 'timeout', 'flushCache', 'statementType', 'databaseId'];
const KEYS = ['useGeneratedKeys', 'keyProperty', 'keyColumn'];
const COLUMN = ['column', 'javaType', 'jdbcType', 'typeHandler'];
const NESTED = [
  ...COLUMN,
  'property',
  'select',
  'resultMap',
  'columnPrefix',
  'notNullColumn',
  'autoMapping',
  'fetchType',
];
const MAPPINGS = ['constructor', 'id', 'result', 'association', 'collection', 'discriminator'];

export const MAPPER_GRAMMAR: Grammar = {
  name: 'mybatis-mapper',
  namespace: '',
  elements: {
    mapper: {
      doc: 'The statements of one namespace, usually the name of a mapper interface.',
      attributes: ['namespace'],
      children: ['cache', 'cache-ref', 'parameterMap', 'resultMap', 'sql', 'select', 'insert', 'update', 'delete'],
    },
    parameterMap: { doc: 'Names the class of a parameter, as parameterType does.', attributes: ['id', 'type'] },
    cache: {
      doc: 'Keeps the results of queries until the namespace changes something.',
      attributes: ['eviction', 'flushInterval', 'size', 'readOnly', 'blocking'],
    },
    'cache-ref': { doc: "Shares another namespace's cache.", attributes: ['namespace'] },
    select: {
      doc: 'A query.',
      attributes: [...STATEMENT, 'resultType', 'resultMap', 'useCache', 'fetchSize', 'resultSetType', 'resultOrdered'],
      children: DYNAMIC,
    },
    insert: { doc: 'An insert.', attributes: [...STATEMENT, ...KEYS], children: [...DYNAMIC, 'selectKey'] },
    update: { doc: 'An update.', attributes: [...STATEMENT, ...KEYS], children: [...DYNAMIC, 'selectKey'] },
    delete: { doc: 'A delete.', attributes: STATEMENT, children: DYNAMIC },
    selectKey: {
      doc: 'A query for the key, before or after the statement.',
      attributes: ['keyProperty', 'keyColumn', 'resultType', 'order', 'statementType'],
      children: DYNAMIC,
    },
    sql: { doc: 'A fragment for <include>.', attributes: ['id', 'databaseId'], children: DYNAMIC },
    include: { doc: 'Stands for a fragment.', attributes: ['refid'], children: ['property'] },
    property: { doc: 'The value of a ${} in the fragment.', attributes: ['name', 'value'] },
    if: { doc: 'Its content, when the test holds.', attributes: ['test'], children: DYNAMIC },
    choose: { doc: 'The first branch whose test holds.', children: ['when', 'otherwise'] },
    when: { doc: 'A branch.', attributes: ['test'], children: DYNAMIC },
    otherwise: { doc: 'The branch for when no test holds.', children: DYNAMIC },
    trim: {
      doc: 'Wraps its content, unless that is empty, and strips its ends.',
      attributes: ['prefix', 'suffix', 'prefixOverrides', 'suffixOverrides'],
      children: DYNAMIC,
    },
    where: { doc: 'WHERE, without a leading AND or OR.', children: DYNAMIC },
    set: { doc: 'SET, without a comma at either end.', children: DYNAMIC },
    foreach: {
      doc: 'Its content for each element.',
      attributes: ['collection', 'item', 'index', 'open', 'close', 'separator', 'nullable'],
      children: DYNAMIC,
    },
    bind: { doc: 'Names the value of an expression.', attributes: ['name', 'value'] },
    resultMap: {
      doc: 'How rows become objects.',
      attributes: ['id', 'type', 'extends', 'autoMapping'],
      children: MAPPINGS,
    },
    constructor: { doc: 'The columns to pass to the constructor.', children: ['idArg', 'arg'] },
    idArg: { doc: 'An argument that identifies the object.', attributes: [...COLUMN, 'name'] },
    arg: { doc: 'An argument.', attributes: [...COLUMN, 'name'] },
    id: { doc: 'A column that identifies the object.', attributes: [...COLUMN, 'property'] },
    result: { doc: 'A column and its property.', attributes: [...COLUMN, 'property'] },
    association: { doc: 'A property that holds one object.', attributes: NESTED, children: MAPPINGS },
    collection: { doc: 'A property that holds many objects.', attributes: [...NESTED, 'ofType'], children: MAPPINGS },
    discriminator: { doc: "Chooses a result map by a column's value.", attributes: COLUMN, children: ['case'] },
    case: {
      doc: 'The result map for one value.',
      attributes: ['value', 'resultMap', 'resultType'],
      children: MAPPINGS,
    },
  },
};

export const MYBATIS_CONFIG_GRAMMAR: Grammar = {
  name: 'mybatis-config',
  namespace: '',
  elements: {
    configuration: {
      doc: "MyBatis's configuration.",
      children: [
        'properties',
        'settings',
        'typeAliases',
        'typeHandlers',
        'plugins',
        'environments',
        'databaseIdProvider',
        'mappers',
      ],
    },
    properties: {
      doc: 'Values for ${} in this file and in the mappers.',
      attributes: ['resource'],
      children: ['property'],
    },
    property: { doc: 'A name and its value.', attributes: ['name', 'value'] },
    settings: { doc: 'Switches.', children: ['setting'] },
    setting: { doc: 'A switch, such as mapUnderscoreToCamelCase.', attributes: ['name', 'value'] },
    typeAliases: { doc: 'Short names for classes.', children: ['typeAlias', 'package'] },
    typeAlias: { doc: 'A short name for a class.', attributes: ['type', 'alias'] },
    package: { doc: 'Every class of a package and those below it.', attributes: ['name'] },
    typeHandlers: { doc: 'Conversions between columns and classes.', children: ['typeHandler', 'package'] },
    typeHandler: { doc: 'The conversion for a class.', attributes: ['handler', 'javaType', 'jdbcType'] },
    plugins: { doc: 'Plug-ins.', children: ['plugin'] },
    plugin: {
      doc: "PageHelper's plug-in, or one of the app's own.",
      attributes: ['interceptor'],
      children: ['property'],
    },
    environments: { doc: 'The databases, for use without Spring.', attributes: ['default'], children: ['environment'] },
    environment: { doc: 'A database.', attributes: ['id'], children: ['transactionManager', 'dataSource'] },
    transactionManager: { doc: 'JDBC or MANAGED.', attributes: ['type'], children: ['property'] },
    dataSource: { doc: 'POOLED or UNPOOLED.', attributes: ['type'], children: ['property'] },
    databaseIdProvider: {
      doc: "Names the database for a statement's databaseId.",
      attributes: ['type'],
      children: ['property'],
    },
    mappers: { doc: 'The mappers to load.', children: ['mapper', 'package'] },
    mapper: { doc: 'A mapper file or interface.', attributes: ['resource', 'class'] },
  },
};

export const MYBATIS_SPRING_GRAMMAR: Grammar = {
  name: 'mybatis-spring',
  namespace: 'http://mybatis.org/schema/mybatis-spring',
  elements: {
    scan: {
      doc: 'Makes a bean of each mapper interface in some packages.',
      attributes: ['base-package', 'annotation', 'marker-interface', 'factory-ref', 'template-ref'],
    },
  },
};
