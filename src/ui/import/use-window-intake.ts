import { useEffect, useState } from 'react';
import { importFiles, importText } from './import-flow';

const carriesFiles = (event: DragEvent): boolean => Boolean(event.dataTransfer?.types.includes('Files'));

function onPaste(event: ClipboardEvent): void {
  const isTyping = event.target instanceof Element && event.target.closest('input, textarea, [contenteditable]');
  if (isTyping || !event.clipboardData || document.querySelector('[role="dialog"]')) return;
  event.preventDefault();
  // Cells copied from a spreadsheet come with a picture of themselves, so the text is preferred.
  const text = event.clipboardData.getData('text/plain');
  const files = [...event.clipboardData.files];
  if (text.trim() && files.every(({ type }) => type.startsWith('image/'))) importText(text);
  else importFiles(files);
}

/** Imports what is dropped on the window or pasted into it. True while files are being dragged over it. */
export function useWindowIntake(): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    // Every element under the pointer is entered and left in turn.
    let depth = 0;
    const onDrag = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', react: (event: DragEvent) => void): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!carriesFiles(event)) return;
          event.preventDefault();
          react(event);
          setDragging(depth > 0);
        },
        options,
      );
    onDrag('dragenter', () => depth++);
    onDrag('dragover', () => (depth ||= 1));
    onDrag('dragleave', () => (depth = Math.max(0, depth - 1)));
    onDrag('drop', (event) => {
      depth = 0;
      importFiles([...(event.dataTransfer?.files ?? [])]);
    });
    window.addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);
  return isDragging;
}
