// A dialog for a closer look at a job.
import { byId } from './dom.js';

byId('reader-close').addEventListener('click', () => byId('reader').close());
byId('reader').addEventListener('close', () => byId('reader-body').replaceChildren());

export function read(title, ...content) {
  byId('reader-title').textContent = title;
  byId('reader-body').replaceChildren(...content);
  byId('reader').showModal();
  byId('reader-body').scrollTo(0, 0);
}
