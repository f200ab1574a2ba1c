import { expose } from 'comlink';
import highsUrl from 'highs/runtime?url';
import { PlannerService } from './planner-service';

expose(
  new PlannerService(async () => {
    const { default: loadHighs } = await import('highs');
    return loadHighs({ locateFile: () => highsUrl });
  }),
);
