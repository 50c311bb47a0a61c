import type { Grammar } from '../../source/grammar';

export const TILES_GRAMMAR: Grammar = {
  name: 'tiles',
  namespace: '',
  elements: {
    'tiles-definitions': { doc: 'The layouts of an app.', children: ['definition'] },
    definition: {
      doc: 'A template with its attributes. What * or ** matches in the name replaces {1}, {2} and so on.',
      attributes: ['name', 'template', 'extends'],
      children: ['put-attribute', 'put-list-attribute'],
    },
    'put-attribute': {
      doc: "A page's path, a definition's name or a text. With cascade, nested pages see it too.",
      attributes: ['name', 'value', 'type', 'cascade'],
      children: ['definition'],
    },
    'put-list-attribute': {
      doc: 'A list, for importAttribute. With inherit, it goes on from the list of the extended definition.',
      attributes: ['name', 'inherit', 'cascade'],
      children: ['add-attribute'],
    },
    'add-attribute': { doc: 'An element of a list.', attributes: ['value', 'type'] },
  },
};
