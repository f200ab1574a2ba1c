import { parseScenario } from '../../core/plan/parse-scenario';
import { parsePlan, type Plan } from '../../core/plan/plan';
import type { Scenario } from '../../core/scenario/schema';
import { parseJson } from './json';
import { assertFileSize, decodeText, withoutCodeFence } from './text';

export function readScenario(bytes: Uint8Array): Scenario {
  return parseScenario(readJson(bytes));
}

export function readPlan(bytes: Uint8Array): Plan {
  return parsePlan(readJson(bytes));
}

function readJson(bytes: Uint8Array): unknown {
  assertFileSize(bytes.length);
  return parseJson(withoutCodeFence(decodeText(bytes)));
}
