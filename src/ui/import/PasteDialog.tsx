import { useState, type ReactElement } from 'react';
import { Button, Dialog, Notice, TextField } from '../kit';
import { finishStep, importText } from './import-flow';

const EXAMPLE = `name, lat, lon, priority
Antakya, 36.20, 36.16, 10
Adıyaman, 37°45'N, 38°17'E, 8`;

export function PasteDialog({ text: initial = '', problem }: { text?: string; problem?: string }): ReactElement {
  const [text, setText] = useState(initial);
  const footer = (
    <>
      <Button onPress={finishStep}>Cancel</Button>
      <Button variant="primary" isDisabled={!text.trim()} onPress={() => importText(text)}>
        Preview
      </Button>
    </>
  );
  return (
    <Dialog title="Paste targets or orbits" widthPx={680} onClose={finishStep} footer={footer}>
      {problem && <Notice tone="error">{problem}</Notice>}
      <TextField
        label="Text to import"
        hint="Rows from a spreadsheet, a list of coordinates or MGRS references, WKT, GeoJSON, TLE lines or OMM."
        rows={12}
        value={text}
        placeholder={EXAMPLE}
        onChange={setText}
        takesFocus
      />
    </Dialog>
  );
}
