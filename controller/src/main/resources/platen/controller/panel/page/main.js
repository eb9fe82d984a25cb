// Keeps the page up to date, and takes files and the token.
import { attempt, call, changed, get, token } from './api.js';
import { byId } from './dom.js';
import { showFaults } from './faults.js';
import { followNewest, jobToShow, showJobs } from './jobs.js';
import { lookAtPaper, showPaper } from './paper.js';
import { showPrinter, showStatus, showUnreachable } from './status.js';

const BUSY_MS = 150;
const IDLE_MS = 700;
const HIDDEN_MS = 5000;

// After a key or a switch, the sensors take this long to agree.
const LIVELY_FOR_MS = 1500;

let printer = null;
let changedAt = -Infinity;
let wake = () => {};

/** Returns whether the printer is at work. */
async function refresh() {
  const [status, { jobs }] = await Promise.all([get('status'), get('jobs')]);
  if (!printer || status.state !== 'printing') {
    printer = await get('printer');
    showPrinter(printer);
  }
  showStatus(status, printer);
  const drawsPaper = printer.simulated && !document.hidden;
  if (drawsPaper) {
    const sim = await get('sim');
    showFaults(sim, status);
    await lookAtPaper(status, sim);
  }
  const id = jobToShow(jobs, status);
  const job = id ? await get(`jobs/${id}`) : null;
  showJobs(jobs, job, status);
  if (drawsPaper) await showPaper(job, printer);
  return status.state === 'printing' || (status.state === 'ready' && job?.state === 'printing');
}

async function keepUp() {
  for (;;) {
    const busy = !byId('login').open && await refresh().catch(explain);
    const lively = busy || performance.now() - changedAt < LIVELY_FOR_MS;
    await new Promise((resume) => {
      wake = resume;
      setTimeout(resume, document.hidden ? HIDDEN_MS : lively ? BUSY_MS : IDLE_MS);
    });
  }
}

function explain(problem) {
  if (problem.reason === 'token-needed') {
    if (token.get()) byId('login-hint').textContent = 'That was not the token. Try again.';
    byId('login').showModal();
  } else if (problem.reason !== 'not-found') {
    // Not found is a job that has just left the history, which the next refresh puts right.
    showUnreachable(problem.reason ? problem.message : 'The printer does not answer.');
  }
}

async function print(files) {
  followNewest();
  byId('toast').replaceChildren();
  for (const file of files) {
    await attempt(() => call('POST', `jobs?name=${encodeURIComponent(file.name)}`, file));
  }
}

addEventListener('changed', () => {
  changedAt = performance.now();
  wake();
});
document.addEventListener('visibilitychange', changed);

byId('choose').addEventListener('click', () => byId('file').click());
byId('file').addEventListener('change', async ({ target }) => {
  await print([...target.files]);
  target.value = '';
});

addEventListener('dragover', (event) => {
  event.preventDefault();
  document.body.classList.toggle('dragging', event.dataTransfer.types.includes('Files'));
});
addEventListener('dragleave', (event) => {
  if (!event.relatedTarget) document.body.classList.remove('dragging');
});
addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('dragging');
  print([...event.dataTransfer.files]);
});

byId('login-form').addEventListener('submit', (event) => {
  event.preventDefault();
  token.set(byId('token').value.trim());
  byId('token').value = '';
  byId('login').close();
  changed();
});

keepUp();
