// A camera that circles a target and stays upright, in the file's coordinates.

const plus = (a, b, times = 1) => a.map((x, i) => x + times * b[i]);
const scaled = (a, factor) => a.map(x => x * factor);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = a => scaled(a, 1 / Math.hypot(...a));
const clamp = (x, low, high) => Math.min(Math.max(x, low), high);

// Straight above the target, an eye no longer says which way the picture is turned.
const STEEPEST = 89.9 * Math.PI / 180;
const ZOOM_RANGE = 1e5;

export class Orbit {
  /** Starts from the camera that the server reports with a frame. */
  constructor({eye, target, right, up, ortho, zoom, slope}) {
    const back = plus(eye, target, -1);
    Object.assign(this, {target, up, ortho, zoom, slope, distance: Math.hypot(...back), magnified: 1});
    const level = cross(up, unit(back));
    this.right = unit(Math.hypot(...level) > 1e-6 ? level : right);
    this.elevation = clamp(Math.asin(clamp(dot(unit(back), up), -1, 1)), -STEEPEST, STEEPEST);
  }

  /** From the target towards the eye. */
  get back() {
    return plus(scaled(cross(this.right, this.up), Math.cos(this.elevation)), this.up, Math.sin(this.elevation));
  }

  get eye() {
    return plus(this.target, this.back, this.distance);
  }

  /** Turns the model along with a drag, whose lengths are in picture heights, to the right and down. */
  turn(x, y) {
    const angle = -Math.PI * x;
    this.right = unit(plus(scaled(this.right, Math.cos(angle)), cross(this.up, this.right), Math.sin(angle)));
    this.elevation = clamp(this.elevation + Math.PI * y, -STEEPEST, STEEPEST);
  }

  /** Moves what lies at the target's depth along with a drag. */
  pan(x, y) {
    const height = 2 * this.slope * this.distance;
    this.target = plus(plus(this.target, this.right, -x * height), cross(this.back, this.right), y * height);
  }

  magnify(wanted) {
    const factor = clamp(this.magnified * wanted, 1 / ZOOM_RANGE, ZOOM_RANGE) / this.magnified;
    this.magnified *= factor;
    if (this.ortho) {
      // An eye that came closer would only cut into the model.
      this.zoom *= factor;
      this.slope /= factor;
    } else {
      this.distance /= factor;
    }
  }

  /** Brings a point to the middle, at the size that it has. */
  centreOn(point) {
    if (!this.ortho) {
      this.distance = dot(plus(this.eye, point, -1), this.back);
    }
    this.target = point;
  }

  /** Returns the fields of a request, with no more digits than a picture can show. */
  get fields() {
    const extent = this.distance * Math.min(1, this.slope);
    const decimals = clamp(5 - Math.floor(Math.log10(extent)), 0, 100);
    const text = point => point.map(x => Number(x.toFixed(decimals))).join();
    const fields = {eye: text(this.eye), target: text(this.target)};
    return this.ortho ? {...fields, zoom: Number(this.zoom.toPrecision(6))} : fields;
  }
}
