import './styles/tokens.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { start } from './shell/start';

await start();
createRoot(document.getElementById('root')!).render(<App />);
