// Writes the files that are generated from the code: "npm run generate".
import { writeFiles } from '../support/files';
import { ROOT } from '../support/launcher';
import { referenceFiles } from './reference';
import { schemaFiles } from './schemas';

writeFiles(ROOT, { ...referenceFiles(), ...schemaFiles() });
