// Asks for frames: drafts while the view changes, and then the finished picture. Nothing is queued. Each
// request is for the newest view, and makes the server give up the one before.

const REST_MILLIS = 150;
const DRAFT_MILLIS = 34;
const SLOW_LINK_MILLIS = 60;
const MIN_PATIENCE_MILLIS = 250;
const FIRST_SAMPLES = 4;
const RETRIES = 3;
const SCALES = [1, 0.75, 0.5, 0.35, 0.25, 0.18, 0.125];
// With fewer pixels, a rasterized frame's time is in its triangles, unless it is dear to shade.
const FEW_PIXELS = 400_000;

export const STOPPED = 'The viewer has stopped, or the connection to it is lost.';

/** Returns the response, or null if a newer request has cancelled this one. */
export async function post(name, fields) {
  const response = await fetch(name, {method: 'POST', body: new URLSearchParams(fields)}).catch(() => {
    throw new Error(STOPPED);
  });
  if (!response.ok && response.status !== 409) {
    throw new Error(await response.text());
  }
  return response.ok ? response : null;
}

/** Decodes what PixelRuns encodes. */
function decodeRuns(words, image) {
  const pixels = new Uint32Array(image.data.buffer);
  for (let from = 0, to = 0; from < words.length;) {
    const count = words[from++];
    pixels.set(words.subarray(from, from += count), to);
    pixels.fill(words[from - 1], to += count, to += words[from++]);
  }
  return image;
}

const median = numbers => [...numbers].sort((a, b) => a - b)[numbers.length >> 1];

export class Frames {
  #view = 0; // Counts changes of the view.
  #sent = 0; // Counts requests.
  #shown = 0;
  #draft = null; // The draft on its way.
  #patience = MIN_PATIENCE_MILLIS;
  #rest;
  #fetching;
  #method = 'raster';
  #level = 0;
  #smallerIsFaster = true;
  #draftMillis = [];
  #linkMillis = [];
  #compress = false;
  #image = new ImageData(1, 1);

  /** Takes fields() for the current view, show(frame, isCurrent) and fail(message). */
  constructor(page) {
    this.page = page;
  }

  /** The camera has moved. A draft may finish, or a steady drag would show none, unless it is overdue. */
  moved() {
    this.#view++;
    clearTimeout(this.#rest);
    if (this.#draft && performance.now() - this.#draft.start > this.#patience) {
      this.#patience *= 2;
      this.#draft = null;
    }
    if (!this.#draft) {
      this.#sendDraft();
    }
  }

  /** Asks for nothing more until the next change. */
  pause() {
    this.#view++;
    clearTimeout(this.#rest);
    this.#draft = null;
  }

  /** Something else has changed, and no frame on its way is of use. */
  changed(draftFirst) {
    this.pause();
    if (draftFirst) {
      this.#sendDraft();
    } else {
      this.#refine(FIRST_SAMPLES);
    }
  }

  /** Sets the method, which decides how small drafts may be. */
  set method(method) {
    if (method !== this.#method) {
      this.#method = method;
      this.#level = SCALES.indexOf({raster: 1, raytrace: 0.5}[method] ?? 0.25);
      this.#draftMillis = [];
    }
  }

  async #sendDraft() {
    const [view, number] = [this.#view, ++this.#sent];
    const draft = this.#draft = {start: performance.now()};
    try {
      const fields = {...this.page.fields(), draft: SCALES[this.#level], ...(this.#compress && {compress: true})};
      const response = await post('frame', fields);
      const answered = performance.now();
      // The next is rendered while this one is fetched and drawn, but no more than one ahead.
      await this.#fetching;
      if (this.#draft === draft) {
        this.#draft = null;
        this.#adaptSize(performance.now() - draft.start);
        if (view !== this.#view) {
          this.#sendDraft();
        } else {
          this.#rest = setTimeout(() => this.#refine(FIRST_SAMPLES), REST_MILLIS);
        }
      }
      if (response) {
        const receiving = this.#receive(response, view, number);
        this.#fetching = receiving.catch(() => {});
        const {width, height, stats, renderMs} = await receiving;
        this.#smallerIsFaster =
            this.#method !== 'raster' || width * height > FEW_PIXELS || stats.stageMs.shade > renderMs / 2;
        this.#adaptEncoding(performance.now() - answered);
      }
    } catch (error) {
      if (this.#draft === draft) {
        this.#draft = null;
        if (view === this.#view) {
          this.page.fail(error.message);
        } else {
          this.#sendDraft();
        }
      }
    }
  }

  async #refine(samples, retries = 0) {
    const [view, number] = [this.#view, ++this.#sent];
    const later = (millis, ...next) => {
      if (view === this.#view) {
        this.#rest = setTimeout(() => this.#refine(...next), millis);
      }
    };
    try {
      const response = await post('frame', {...this.page.fields(), samples});
      if (!response && retries < RETRIES) {
        // Another tab has asked, or an older request has overtaken this one.
        later(REST_MILLIS * 4 ** retries, samples, retries + 1);
      } else if (response && view === this.#view) {
        const frame = await this.#receive(response, view, number);
        if (frame.nextSamples) {
          later(0, frame.nextSamples);
        }
      }
    } catch (error) {
      if (view === this.#view) {
        this.page.fail(error.message);
      }
    }
  }

  async #receive(response, view, number) {
    const bytes = new Uint8Array(await response.arrayBuffer());
    const start = bytes.indexOf(10) + 1;
    const frame = JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)));
    if (frame.encoding === 'runs') {
      if (this.#image.width !== frame.width || this.#image.height !== frame.height) {
        this.#image = new ImageData(frame.width, frame.height);
      }
      frame.image = decodeRuns(new Uint32Array(bytes.buffer, start), this.#image);
    } else {
      frame.file = new Blob([bytes.subarray(start)], {type: frame.encoding});
      frame.image = await createImageBitmap(frame.file, {colorSpaceConversion: 'none'});
    }
    if (number > this.#shown) {
      this.#shown = number;
      this.page.show(frame, view === this.#view);
    }
    frame.image.close?.();
    return frame;
  }

  #adaptSize(millis) {
    this.#patience = Math.max(MIN_PATIENCE_MILLIS, 3 * millis);
    if (this.#draftMillis.push(millis) >= (millis > 4 * DRAFT_MILLIS ? 2 : 5)) {
      const usual = median(this.#draftMillis.splice(0));
      const step = usual > DRAFT_MILLIS && this.#smallerIsFaster ? 1 : usual < 0.6 * DRAFT_MILLIS ? -1 : 0;
      this.#level = Math.max(0, Math.min(SCALES.length - 1, this.#level + step));
    }
  }

  #adaptEncoding(millis) {
    if (this.#linkMillis.push(millis) >= 7) {
      this.#compress ||= median(this.#linkMillis) > SLOW_LINK_MILLIS;
      this.#linkMillis = [];
    }
  }
}
