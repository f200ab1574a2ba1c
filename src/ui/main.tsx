import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import './kit/base.css';
import './kit/tokens.css';
import { followAppearance } from './shell/appearance';
import { listenForShortcuts } from './shell/shortcuts';

followAppearance();
listenForShortcuts();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <I18nProvider locale="en-US">
      <App />
    </I18nProvider>
  </StrictMode>,
);
