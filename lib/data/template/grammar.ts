import type { Grammar } from '../../source/grammar';

export const JDBC_GRAMMAR: Grammar = {
  name: 'spring-jdbc',
  namespace: 'http://www.springframework.org/schema/jdbc',
  elements: {
    'embedded-database': {
      doc: 'A data source for a database in memory, which its scripts fill at each start.',
      attributes: ['id', 'type', 'database-name', 'generate-name'],
      children: ['script'],
    },
    'initialize-database': {
      doc: 'Runs scripts on a data source at each start.',
      attributes: ['data-source', 'enabled', 'ignore-failures', 'separator'],
      children: ['script'],
    },
    script: { doc: 'One or more SQL files.', attributes: ['location', 'encoding', 'separator'] },
  },
};
