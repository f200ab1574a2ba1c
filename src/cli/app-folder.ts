import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The built command is in dist/cli, beside dist/app. */
export const APP_FOLDER = join(dirname(fileURLToPath(import.meta.url)), '..', 'app');
