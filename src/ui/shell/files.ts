import { foldWords } from '../../io/import/text';
import { openDocument } from '../../state/open-document';
import { currentScenario } from '../../state/scenario';
import { download } from '../kit';

export function fileStem(name: string): string {
  return foldWords(name).replaceAll(' ', '-').slice(0, 80) || 'untitled';
}

export function downloadJson(name: string, kind: 'scenario' | 'plan', text: string): void {
  download(`${fileStem(name)}.${kind}.json`, text, 'application/json');
}

export function saveScenarioFile(): void {
  const scenario = currentScenario();
  downloadJson(scenario.name, 'scenario', `${JSON.stringify(scenario, null, 2)}\n`);
}

export function pickDocument(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,application/json' });
  input.addEventListener('change', () => {
    if (input.files?.[0]) void openDocument(input.files[0]);
  });
  input.click();
}
