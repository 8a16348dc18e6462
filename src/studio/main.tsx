// Starts the studio with the page's inputs, and the work that was kept for them.
import { render } from 'preact';
import { App } from './app.tsx';
import { Keeper } from './keeping/keeper.ts';
import { givenWork, type PageInputs } from './state/inputs.ts';

const inputs: PageInputs = JSON.parse(
  document.getElementById('inputs')?.textContent ?? '',
);
const root = document.createElement('div');
root.className = 'studio';
document.body.appendChild(root);
render(<App keeper={new Keeper(inputs.key, givenWork(inputs))} />, root);
