// The simulator's switches. A fault that only a restart clears is left to the API.
import { attempt, call } from './api.js';
import { byId, element, fill } from './dom.js';

const LABELS = {
  'paper-out': 'Paper out',
  'near-end-1': 'Paper low',
  'near-end-2': 'Paper very low',
  'cover-open': 'Cover open',
  'cutter-jam': 'Cutter jam',
  'presenter-jam': 'Presenter jam',
  'carriage-jam': 'Carriage jam',
  overheat: 'Head overheated',
  'supply-low': 'Supply too low',
  'supply-high': 'Supply too high',
  'drawer-open': 'Cash drawer open',
};

byId('take').addEventListener('click', () => attempt(() => call('POST', 'sim/take-receipt')));

export function showFaults(sim, status) {
  const names = Object.keys(LABELS).filter((name) => name in sim.faults);
  fill(byId('switches'), names, () => names.map(faultSwitch));
  for (const button of byId('switches').children) {
    const position = sim.faults[button.dataset.fault];
    button.dataset.position = position;
    button.setAttribute('aria-checked', position !== 'off');
    button.querySelector('.tag').hidden = position !== 'armed';
  }
  byId('take').hidden = !status.conditions.includes('paper-in-presenter');
}

function faultSwitch(name) {
  const button = element('button', { type: 'button', role: 'switch', 'data-fault': name },
    LABELS[name], element('span', { class: 'tag' }, 'armed'), element('span', { class: 'track' }));
  button.addEventListener('click', () => {
    const millimetres = byId('cue').value;
    const cue = JSON.stringify(millimetres ? { after_mm: Number(millimetres) } : {});
    const path = `sim/faults/${name}`;
    attempt(() => (button.dataset.position === 'off' ? call('PUT', path, cue) : call('DELETE', path)));
  });
  return button;
}
