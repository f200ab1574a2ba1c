import { followChanges } from './changes';
import { followScenarioWithClusters } from './follow-clusters';
import { keepViewsOnTheScenario } from './follow-selection';
import { startLibrary } from './library';
import { mainPlanner } from './plan-queries';
import { followScenarioWithPlan } from './planning';
import { keepNotesPinned } from './review-notes';
import { followLinks } from './review-sharing';

/** Ties the stores together, and opens the user's last scenario. */
export async function startState(): Promise<void> {
  // The worker loads while storage is read.
  mainPlanner();
  followScenarioWithClusters();
  followScenarioWithPlan();
  keepViewsOnTheScenario();
  keepNotesPinned();
  followChanges();
  await startLibrary();
  await followLinks();
}
