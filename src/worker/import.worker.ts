import { expose } from 'comlink';
import { ImportService } from './import-service';
import { holdLock } from './worker-handle';

expose(Object.assign(new ImportService(), { holdLock }));
