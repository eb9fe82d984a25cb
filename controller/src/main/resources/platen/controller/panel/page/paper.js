// A job's finished pages, and below them the paper that is still in the printer.
import { call } from './api.js';
import { byId, element, fill } from './dom.js';
import { picturesOf, titleOf } from './jobs.js';

const MOST_PAGES = { thermal: 12, impact: 4 };
const WAIT_FOR_FILE_MS = 2500;
const SLIDE_MS = 260;

const strip = byId('strip');
let pages = new Map();
let glimpse = null;
let shownJob = null;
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
  pages = new Map(await Promise.all(files.slice(first, last).map((name, i) => page(job, name, first + i + 1))));
  const attached = inPrinter || glimpse.job === 0 ? glimpse.image : null;
  place([...pages.values(), attached].filter(Boolean), job?.id);

  byId('welcome').hidden = Boolean(job);
  byId('caption').hidden = !job;
  if (job) fill(byId('caption'), titleOf(job) + (first > 0 ? ` · pages ${first + 1} to ${last}` : ''));
}

async function page(job, name, number) {
  const path = `jobs/${job.id}/${name}`;
  const key = `${job.received} ${path}`;
  return [key, pages.get(key) ?? await picture(await call('GET', path), `Page ${number} of ${titleOf(job)}`)];
}

async function picture(response, alt) {
  const image = element('img', { alt, src: URL.createObjectURL(await response.blob()) });
  await new Promise((settle) => { image.onload = image.onerror = settle; });
  URL.revokeObjectURL(image.src);
  // Decoding first spares a blank frame. A browser may decline for a very long receipt.
  await image.decode().catch(() => {});
  return image;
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
