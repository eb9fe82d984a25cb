// A job's finished pages, and below them the paper that is still in the printer.
import { call, picture } from './api.js';
import { byId, fill } from './dom.js';
import { enlarge, pageOf, picturesOf, titleOf } from './jobs.js';

const MOST_PAGES = { thermal: 12, impact: 4 };
const WAIT_FOR_FILE_MS = 2500;
const SLIDE_MS = 260;
const MARGIN_PX = 16;

const strip = byId('strip');
let pages = new Map();
let glimpse = null;
let shownJob = null;
let finishedForm = null;
let lastComplete = 0;

/** Fetches the paper in the printer, unless it cannot have changed. Ask for the job after this. */
export async function lookAtPaper(status, sim) {
  const key = JSON.stringify([status.state, status.job, sim.paper_mm, sim.pages]);
  if (key === glimpse?.key && status.state !== 'printing') return;
  const response = await call('GET', 'sim/paper.png');
  const image = response.status === 204 ? null : await picture(response, 'The paper in the printer');
  image?.classList.add('live');
  const number = (header) => Number(response.headers.get(header));
  glimpse = { key, image, job: number('Platen-Job'), pages: number('Platen-Pages') };
}

export async function showPaper(job, printer) {
  const files = job ? picturesOf(job) : [];
  const inPrinter = glimpse.job === job?.id;
  const due = inPrinter ? glimpse.pages : job?.pages ?? 0;

  // A sheet that has just been cut stays where it was until its file is there.
  const late = files.length < due && job.state === 'printing';
  if (late && performance.now() - lastComplete < WAIT_FOR_FILE_MS) return;
  if (!late) lastComplete = performance.now();

  const last = Math.min(due, files.length);
  const first = Math.max(0, last - MOST_PAGES[printer.mechanism]);
  pages = new Map(await Promise.all(files.slice(first, last).map((name) => page(job, name))));
  const attached = inPrinter || glimpse.job === 0 ? glimpse.image : null;
  await Promise.all([...pages.values(), attached].filter((image) => image && !image.isConnected).map(decoded));
  place([...pages.values(), attached].filter(Boolean), job?.id);
  if (printer.mechanism === 'impact') showTopOfLastForm(job);

  byId('welcome').hidden = Boolean(job);
  fill(byId('caption'), job ? titleOf(job) + (first > 0 ? ` · pages ${first + 1} to ${last}` : '') : '');
}

async function page(job, name) {
  const key = `${job.received} ${job.id} ${name}`;
  if (pages.has(key)) return [key, pages.get(key)];
  const image = await pageOf(job, name);
  image.addEventListener('click', () => enlarge(job, [name]));
  return [key, image];
}

function place(images, jobId) {
  if (images.length === strip.children.length && images.every((image, i) => image === strip.children[i])) return;
  const topBefore = strip.getBoundingClientRect().top;
  strip.getAnimations().forEach((slide) => slide.cancel());
  strip.replaceChildren(...images);
  const risen = topBefore - strip.getBoundingClientRect().top;
  if (jobId !== shownJob) {
    byId('desk').scrollTop = 0;
  } else if (risen > 0 && !matchMedia('(prefers-reduced-motion: reduce)').matches) {
    strip.animate({ translate: [`0 ${risen}px`, '0 0'] }, SLIDE_MS);
  }
  shownJob = jobId;
}

/** Decoding first spares a blank frame. A browser may decline for a very long receipt. */
const decoded = (image) => image.decode().catch(() => {});

/** The foot of a form is mostly blank, so once a job is done its last form is shown from the top. */
function showTopOfLastForm(job) {
  const form = job?.state === 'done' ? [...pages.values()].at(-1) : null;
  if (form && form !== finishedForm) {
    strip.getAnimations().forEach((slide) => slide.finish());
    const desk = byId('desk');
    desk.scrollTop += form.getBoundingClientRect().top - desk.getBoundingClientRect().top - MARGIN_PX;
  }
  finishedForm = form;
}
