// The page: it holds the camera and the panel's settings. What the server sends is only ever set as text.

import {Frames, STOPPED, post} from './frames.js';
import {listenForGestures} from './gestures.js';
import {Orbit} from './orbit.js';

// Within the server's limits.
const MAX_SIDE = 8192;
const MAX_PIXELS = 3840 * 2160;
// A picture that is finished sooner needs no draft ahead of it.
const QUICK_MILLIS = 200;
const PANEL_MILLIS = 250;

const $ = id => document.getElementById(id);
const element = (tag, textContent) => Object.assign(document.createElement(tag), {textContent});
const stage = $('stage');
const canvas = $('picture');
const context = canvas.getContext('2d');

const settings = {}; // Only what the user has changed here.
let orbit = null; // The camera, once it has been moved.
let namedView = null;
let reported = null; // The camera of the current picture, where a first move starts.
let finished = null; // The last picture at full quality, with its file and its command.
let waiting = []; // Told of the next one.
let status = null;
let events = null;
let timesShownAt = 0;

function size() {
  const [width, height] = [stage.clientWidth, stage.clientHeight].map(side => Math.max(1, side));
  const scale = Math.min(devicePixelRatio, Math.sqrt(MAX_PIXELS / width / height), MAX_SIDE / Math.max(width, height));
  return {width: Math.max(1, Math.floor(width * scale)), height: Math.max(1, Math.floor(height * scale))};
}

const fields = () => ({...size(), ...settings, ...(orbit?.fields ?? (namedView && {view: namedView}))});
const frames = new Frames({fields, show, fail});
const setState = state => stage.dataset.state = state;

function show(frame, isCurrent) {
  if (canvas.width !== frame.width || canvas.height !== frame.height) {
    Object.assign(canvas, {width: frame.width, height: frame.height});
  }
  if (frame.image instanceof ImageData) {
    context.putImageData(frame.image, 0, 0);
  } else {
    context.globalCompositeOperation = 'copy';
    context.drawImage(frame.image, 0, 0);
  }
  $('error').hidden = true;
  if (frame.command || performance.now() - timesShownAt > PANEL_MILLIS) {
    showTimes(frame);
  }
  if (isCurrent) {
    reported = frame.orbit;
    frames.method = frame.settings.method;
  }
  if (isCurrent && frame.command) {
    showFinished(frame);
  }
  stage.dispatchEvent(new CustomEvent('frame', {detail: frame}));
}

function showTimes(frame) {
  timesShownAt = performance.now();
  const rows = [[`${frame.backend}, ${frame.width}×${frame.height}`, frame.renderMs], ...Object.entries(frame.stats.stageMs)];
  $('times').replaceChildren(...rows.flatMap(([name, ms]) => [element('dt', name), element('dd', `${ms.toFixed(1)} ms`)]));
}

function showFinished(frame) {
  finished = frame;
  const counts = [frame.triangles && `${frame.triangles.toLocaleString('en')} triangles`, frame.samples && `${frame.samples} samples`];
  $('summary').textContent = counts.filter(Boolean).join(', ') || 'Points or lines';
  $('command').textContent = frame.command;
  $('warnings').replaceChildren(...frame.warnings.map(text => element('li', text)));
  showSettings();
  setState('finished');
  waiting.splice(0).forEach(resolve => resolve(frame));
}

function showSettings() {
  for (const [name, value] of Object.entries(finished?.settings ?? {})) {
    $(name)[typeof value === 'boolean' ? 'checked' : 'value'] = value;
  }
}

function fail(message) {
  $('error').textContent = message;
  $('error').hidden = false;
  setState('failed');
  waiting.splice(0).forEach(resolve => resolve(finished));
}

function redraw(slow = finished?.renderMs > QUICK_MILLIS) {
  setState('changing');
  frames.changed(slow);
}

// The camera

function move(change) {
  // Under a message the picture stands still, and so does the camera.
  if ((orbit || reported) && stage.dataset.state !== 'failed') {
    orbit ??= new Orbit(reported);
    change(orbit);
    setState('changing');
    frames.moved();
  }
}

function setView(name) {
  [orbit, reported, namedView] = [null, null, name];
  redraw();
}

/** Returns where the picture lies in the window. With a size of its own it does not fill the stage. */
function pictureBox() {
  const box = stage.getBoundingClientRect();
  const scale = Math.min(box.width / canvas.width, box.height / canvas.height);
  const [width, height] = [scale * canvas.width, scale * canvas.height];
  return {left: box.left + (box.width - width) / 2, top: box.top + (box.height - height) / 2, width, height};
}

async function pick(left, top) {
  const box = pictureBox();
  const [x, y] = [(left - box.left) / box.width, (top - box.top) / box.height];
  if (x < 0 || x > 1 || y < 0 || y > 1 || !reported || stage.dataset.state === 'failed') {
    return;
  }
  setState('changing');
  frames.pause();
  try {
    const response = await post('pick', {...fields(), x, y});
    const point = (await response?.json())?.point;
    if (point) {
      move(camera => camera.centreOn(point));
    } else {
      redraw();
    }
  } catch (error) {
    fail(error.message);
  }
}

listenForGestures(stage, {
  turn: (x, y) => move(camera => camera.turn(x / pictureBox().height, y / pictureBox().height)),
  pan: (x, y) => move(camera => camera.pan(x / pictureBox().height, y / pictureBox().height)),
  magnify: factor => move(camera => camera.magnify(factor)),
  view: number => number === 0 ? setView(null) : $('views').children[number - 1]?.click(),
  pick,
});

// The panel

function buildPanel({file, choices}) {
  document.title = `${file} – Lanelight`;
  $('file').textContent = file;
  for (const name of ['shading', 'method', 'layer', 'backend']) {
    $(name).append(...choices[name].map(word => element('option', word)));
  }
  for (const name of choices.view) {
    $('reset').before(Object.assign(element('button', name), {id: `view-${name}`, onclick: () => setView(name)}));
  }
  showSettings();
}

for (const name of ['shading', 'method', 'layer', 'shadows', 'edges', 'studio', 'backend']) {
  $(name).addEventListener('change', ({target}) => {
    settings[name] = target.type === 'checkbox' ? target.checked : target.value;
    frames.method = $('method').value;
    redraw(name === 'method' || undefined);
  });
}
$('reset').onclick = () => setView(null);

/** Returns the picture that is shown, and first waits for it if that is only a draft. */
function shownPicture() {
  return stage.dataset.state === 'changing' ? new Promise(resolve => waiting.push(resolve)) : finished;
}

$('copy').onclick = async () => {
  if (await shownPicture()) {
    try {
      await navigator.clipboard.writeText(finished.command);
      $('copy').textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren($('command'));
      $('command').scrollIntoView();
      $('copy').textContent = 'Selected: copy it';
    }
    setTimeout(() => $('copy').textContent = 'Copy command', 1500);
  }
};

$('save').onclick = async () => {
  if (await shownPicture()) {
    const href = URL.createObjectURL(finished.file);
    Object.assign(document.createElement('a'), {href, download: `${status?.name ?? 'picture'}.png`}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
};

// The server's status

function followStatus() {
  events?.close();
  // A hidden page has the server watch no files.
  events = document.hidden ? null : Object.assign(new EventSource('status'), {
    onmessage({data}) {
      const before = status;
      status = JSON.parse(data);
      if (!before) {
        buildPanel(status);
      }
      if (status.revision !== (before?.revision ?? 0) || ($('error').textContent === STOPPED && !$('error').hidden)) {
        redraw(false);
      }
      $('busy').hidden = !status.activity;
      $('activity').textContent = status.activity;
      // An endless bar would take processor time from the loading.
      Object.assign($('progress'), {hidden: status.fraction === null, value: status.fraction ?? 0});
    },
    onerror() {
      $('busy').hidden = true;
      fail(STOPPED);
    },
  });
}

let lastSize = JSON.stringify(size());
new ResizeObserver(() => {
  const before = lastSize;
  lastSize = JSON.stringify(size());
  if (lastSize !== before) {
    setState('changing');
    frames.moved();
  }
}).observe(stage);
document.addEventListener('visibilitychange', followStatus);
addEventListener('focus', () => stage.dataset.state === 'changing' && finished && redraw());
addEventListener('pagehide', () => navigator.sendBeacon('cancel'));
redraw(false);
followStatus();
