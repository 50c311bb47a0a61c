import { problem } from '../../source/diagnostic';

export const unknownTile = problem('unknown-tile', 'A Tiles definition or attribute that is asked for does not exist.');
