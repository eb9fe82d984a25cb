// The status card, the keys and the settings.
import { attempt, call } from './api.js';
import { byId, element, fill, size } from './dom.js';

const STATES = { ready: 'Ready', printing: 'Printing', offline: 'Off line', stopped: 'Stopped' };
const CONDITIONS = {
  'near-end-1': 'Paper is low',
  'near-end-2': 'Paper is very low',
  'paper-in-presenter': 'Receipt offered',
  'awaiting-recovery': 'Waits for Recover',
  'awaiting-feed-switch': 'Waits for Feed',
};
const NEAR_HEAD_LIMIT = 0.9;

const keys = [...byId('keys').children];
const keyNamed = (name) => keys.find((button) => button.dataset.key === name);

for (const button of keys) {
  button.addEventListener('click', () => {
    const key = button.getAttribute('aria-pressed') === 'true' ? button.dataset.undo : button.dataset.key;
    attempt(() => call('POST', `keys/${key}`));
  });
}

export function showPrinter(printer) {
  document.body.classList.toggle('simulated', printer.simulated);
  document.body.style.setProperty('--paper-mm', printer.paper_width_mm);
  fill(byId('board'), printer.board);
  fill(byId('description'), printer.description);
  keys.forEach((button) => (button.hidden = !printer.keys.includes(button.dataset.key)));
  const wasOpen = new Map([...byId('settings').children].map((group) => [group.dataset.name, group.open]));
  fill(byId('settings'), printer.settings, (groups) =>
    Object.entries(groups).map(([name, entries], i) => settingsGroup(name, entries, wasOpen.get(name) ?? i === 0)));
}

export function showStatus(status, printer) {
  showState(status.state, STATES[status.state], status.faults.length ? status.faults : [situation(status)]);
  document.title = `${STATES[status.state]} · ${printer.board} · Platen`;
  const notes = status.conditions.map((name) => CONDITIONS[name]).filter(Boolean);
  fill(byId('conditions'), notes, () => notes.map((note) => element('li', { class: 'tag' }, note)));

  byId('buffer').style.setProperty('--level', status.buffer_bytes / status.buffer_capacity);
  fill(byId('buffer-text'), size(status.buffer_bytes));
  const celsius = status.head_celsius;
  byId('head').style.setProperty('--level', Math.max(0, celsius) / printer.head_limit_celsius);
  byId('head').classList.toggle('high', celsius > NEAR_HEAD_LIMIT * printer.head_limit_celsius);
  fill(byId('head-text'), celsius === null ? 'unknown' : `${Math.round(celsius)} °C`);

  keyNamed('online').setAttribute('aria-pressed', !status.conditions.includes('paused'));
  keyNamed('hex-dump-on').setAttribute('aria-pressed', status.hex_dump);
}

export function showUnreachable(why) {
  showState('unreachable', 'No connection', [{ cause: why, remedy: 'This page keeps trying.' }]);
  document.title = 'No connection · Platen';
}

function situation(status) {
  if (status.state === 'offline') return { cause: 'Jobs are being held.', remedy: 'Press Online to go on.' };
  const remedy = status.hex_dump ? 'New jobs print as a hex dump.' : `The language is ${status.language}.`;
  if (status.state === 'ready') return { cause: 'Waiting for a job.', remedy };
  return { cause: status.job === null ? 'Moving the paper.' : `Job ${status.job} has the printer.`, remedy };
}

function showState(state, title, causes) {
  document.body.dataset.state = state;
  fill(byId('state'), title);
  fill(byId('causes'), causes, () =>
    causes.map(({ cause, remedy }) => element('p', {}, element('strong', {}, cause), remedy)));
}

function settingsGroup(name, entries, open) {
  const rows = Object.entries(entries).map(([term, value]) => element('div', {}, element('dt', {}, term), element('dd', {}, value)));
  const group = element('details', { 'data-name': name }, element('summary', {}, name), element('dl', {}, ...rows));
  return Object.assign(group, { open });
}
