// The job list. The newest job is open, until the operator chooses another.
import { attempt, call, changed, picture, token, url } from './api.js';
import { byId, capitalised, count, element, fill, size } from './dom.js';
import { read } from './reader.js';

const VIEWS = { 'commands.txt': 'Commands', 'job.txt': 'Text' };
const DOWNLOADS = { 'job.pdf': 'PDF', 'job.prn': 'Bytes', 'report.json': 'Report' };
const MOST_PAGES = 30;
const REVOKE_AFTER_MS = 60_000;

const rows = new Map();
let chosen = null;

export const titleOf = (job) => job.name || job.source;
export const picturesOf = (job) => job.files.filter((name) => name.endsWith('.png'));

export async function pageOf(job, name) {
  return picture(await call('GET', `jobs/${job.id}/${name}`), `Page ${picturesOf(job).indexOf(name) + 1} of ${titleOf(job)}`);
}

export const enlarge = (job, names) =>
  attempt(async () => read(titleOf(job), ...await Promise.all(names.map((name) => pageOf(job, name)))));

export function followNewest() {
  chosen = null;
}

/** Returns the number of the job to show, if there is any. */
export function jobToShow(jobs, status) {
  if (jobs.some((job) => job.id === chosen)) return chosen;
  return status.job ?? (jobs.find((job) => job.state !== 'waiting') ?? jobs[0])?.id;
}

export function showJobs(jobs, open, status) {
  const held = ['stopped', 'offline'].includes(status.state) && status.job;
  byId('no-jobs').hidden = jobs.length > 0;
  for (const [id, row] of rows) {
    if (!jobs.some((job) => job.id === id)) {
      row.remove();
      rows.delete(id);
    }
  }
  for (const job of [...jobs].reverse()) {
    const [button, detail] = (rows.get(job.id) ?? addRow(job.id)).children;
    const isOpen = job.id === open?.id;
    button.setAttribute('aria-expanded', isOpen);
    fill(button, [titleOf(job), job.id === held && job.state === 'printing' ? 'held' : job.state, factsOf(job)], summary);
    detail.hidden = !isOpen;
    if (isOpen) fill(detail, [open.files, notesOf(open)], () => details(open));
  }
}

function addRow(id) {
  const button = element('button', { type: 'button', class: 'job' });
  button.addEventListener('click', () => {
    chosen = id === Math.max(...rows.keys()) ? null : id;
    changed();
  });
  const row = element('li', {}, button, element('div', { class: 'detail' }));
  rows.set(id, row);
  byId('jobs').prepend(row);
  return row;
}

const notesOf = (job) => [...job.violations, ...job.warnings, ...job.unknown_commands.map((note) => `unknown command at ${note}`)];

function factsOf(job) {
  const time = new Date(job.received).toLocaleTimeString([], { timeStyle: 'short' });
  const notes = notesOf(job).length;
  return [`#${job.id}`, time, job.pages && count(job.pages, 'page'), job.bytes && size(job.bytes),
    job.seconds && `${job.seconds.toFixed(1)} s`, notes && count(notes, 'note')].filter(Boolean).join(' · ');
}

const summary = ([title, state, facts]) => [
  element('span', { class: 'name' }, title),
  element('span', { class: 'tag', 'data-state': state }, capitalised(state)),
  element('span', { class: 'facts' }, facts),
];

function details(job) {
  const present = (labels) => Object.entries(labels).filter(([name]) => job.files.includes(name));
  const pictures = picturesOf(job).slice(0, MOST_PAGES);
  const pages = pictures.map((name, i) => [name, pictures.length === 1 ? 'PNG' : `${i === 0 ? 'PNG ' : ''}${i + 1}`]);
  const views = present(VIEWS).map(([name, label]) => viewButton(job, name, label));
  const notes = notesOf(job).map((note) => element('li', {}, note));
  return [
    chips('View', pictures.length > 0 ? [pagesButton(job, pictures), ...views] : views),
    chips('Save', [...present(DOWNLOADS), ...pages].map(([name, label]) => downloadLink(job, name, label))),
    notes.length > 0 && element('ul', { class: 'notes' }, ...notes),
  ].filter(Boolean);
}

function chips(label, items) {
  return items.length > 0 && element('div', { class: 'chips' }, label, element('div', {}, ...items));
}

function pagesButton(job, names) {
  const button = element('button', { type: 'button', class: 'chip', 'data-view': 'pages' }, 'Paper');
  button.addEventListener('click', () => enlarge(job, names));
  return button;
}

function viewButton(job, name, label) {
  const button = element('button', { type: 'button', class: 'chip', 'data-file': name }, label);
  button.addEventListener('click', () => attempt(async () => {
    const text = await (await call('GET', `jobs/${job.id}/${name}`)).text();
    read(`${label} of ${titleOf(job)}`, element('pre', {}, text.replaceAll('\f', '\n') || 'There is none.'));
  }));
  return button;
}

function downloadLink(job, name, label) {
  const path = `jobs/${job.id}/${name}`;
  const link = element('a', { class: 'chip', href: url(path), download: `platen-${job.id}-${name}` }, label);
  link.addEventListener('click', (event) => {
    // A plain link cannot carry the token.
    if (!token.get()) return;
    event.preventDefault();
    attempt(async () => {
      const href = URL.createObjectURL(await (await call('GET', path)).blob());
      element('a', { href, download: link.download }).click();
      setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
    });
  });
  return link;
}
