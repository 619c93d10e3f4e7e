import { createRoot } from 'react-dom/client';
import { App } from './components/app.tsx';
import './styles/page.css';
import './styles/stage.css';
import './styles/sections.css';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
