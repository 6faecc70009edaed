// Turns mouse, touch and keys into turn(x, y), pan(x, y), magnify(factor), pick(x, y) and view(number).
// A drag's lengths are in CSS pixels, and a pick's position is in the window.

const KEY_PIXELS = 24;
const KEY_ZOOM = 1.2;
const TAP_PIXELS = 16;
const TAP_MILLIS = 400;
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};

export function listenForGestures(stage, on) {
  const pointers = new Map();
  let lastTap = null;
  let pointerType = 'mouse';
  const at = event => ({x: event.clientX, y: event.clientY, time: event.timeStamp});
  const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  const isTap = (a, b) => apart(a, b) < TAP_PIXELS && b.time - a.time < TAP_MILLIS;

  stage.addEventListener('pointerdown', event => {
    if (event.target.role !== 'alert') {
      pointerType = event.pointerType;
      stage.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, {down: at(event), last: at(event)});
    }
  });

  stage.addEventListener('pointermove', event => {
    const pointer = pointers.get(event.pointerId);
    const now = at(event);
    if (!pointer || apart(pointer.last, now) === 0) {
      return;
    }
    const [x, y] = [now.x - pointer.last.x, now.y - pointer.last.y];
    const other = [...pointers.values()].find(each => each !== pointer);
    if (other) {
      on.pan(x / 2, y / 2);
      on.magnify(Math.max(1, apart(now, other.last)) / Math.max(1, apart(pointer.last, other.last)));
    } else if (event.buttons > 1 || event.shiftKey || event.ctrlKey) {
      on.pan(x, y);
    } else {
      on.turn(x, y);
    }
    pointer.last = now;
  });

  // Not every browser makes a dblclick of two taps.
  stage.addEventListener('pointerup', event => {
    const pointer = pointers.get(event.pointerId);
    pointers.delete(event.pointerId);
    const now = at(event);
    const tapped = pointer && pointerType !== 'mouse' && pointers.size === 0 && isTap(pointer.down, now);
    const twice = tapped && lastTap && isTap(lastTap, now);
    lastTap = tapped && !twice ? now : null;
    if (twice) {
      on.pick(now.x, now.y);
    }
  });
  stage.addEventListener('dblclick', event => pointerType === 'mouse' && on.pick(event.clientX, event.clientY));
  stage.addEventListener('pointercancel', event => pointers.delete(event.pointerId));
  stage.addEventListener('contextmenu', event => event.preventDefault());

  stage.addEventListener('wheel', event => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    // A pinch on a touchpad comes as a slow wheel with Ctrl.
    on.magnify(Math.exp(-Math.max(-0.5, Math.min(0.5, pixels * (event.ctrlKey ? 0.01 : 0.0015)))));
  }, {passive: false});

  addEventListener('keydown', event => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement) {
      return;
    }
    const arrow = ARROWS[event.key];
    if (arrow) {
      (event.shiftKey ? on.pan : on.turn)(KEY_PIXELS * arrow[0], KEY_PIXELS * arrow[1]);
    } else if (['+', '=', '-'].includes(event.key)) {
      on.magnify(event.key === '-' ? 1 / KEY_ZOOM : KEY_ZOOM);
    } else if (/^\d$/.test(event.key)) {
      on.view(Number(event.key));
    } else {
      return;
    }
    event.preventDefault();
  });
}
