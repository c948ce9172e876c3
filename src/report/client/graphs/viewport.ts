const LARGEST_FIT = 1.35;
/** Text is unreadable below this, so a large graph starts at its top and not whole. */
const SMALLEST_START = 0.45;
const SCALES = { least: 0.05, most: 6 };
const ZOOM_STEP = 1.25;
const PAN_STEP = 60;
const MARGIN = 16;
/** A press that moves further than this is a drag and no click. */
const CLICK_SLACK = 4;

/** Pans and zooms a drawing in a frame, by pointer, wheel and keys. */
export class Viewport {
  private x = 0;
  private y = 0;
  private scale = 1;

  constructor(
    private readonly frame: HTMLElement,
    private readonly drawing: SVGSVGElement,
  ) {
    this.listenToPointer();
    this.listenToKeys();
    frame.addEventListener("focusin", ({ target }) => target !== frame && this.reveal(target as Element));
    this.fit(SMALLEST_START);
  }

  fit(smallest = SCALES.least): void {
    const { clientWidth, clientHeight } = this.frame;
    const [width, height] = [this.drawing.width.baseVal.value, this.drawing.height.baseVal.value];
    const fitting = Math.min(LARGEST_FIT, (clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height);
    this.scale = Math.max(smallest, fitting);
    this.x = Math.max(MARGIN, (clientWidth - width * this.scale) / 2);
    this.y = Math.max(MARGIN, (clientHeight - height * this.scale) / 2);
    this.pan(0, 0);
  }

  /** Zooms in by `steps`, or out where they are negative. The given point of the frame stays where it is. */
  zoom(steps: number, x = this.frame.clientWidth / 2, y = this.frame.clientHeight / 2): void {
    const factor = Math.min(SCALES.most, Math.max(SCALES.least, this.scale * ZOOM_STEP ** steps)) / this.scale;
    this.scale *= factor;
    this.pan((x - this.x) * (1 - factor), (y - this.y) * (1 - factor));
  }

  private pan(right: number, down: number): void {
    this.x += right;
    this.y += down;
    this.drawing.style.transform = `translate(${this.x}px, ${this.y}px) scale(${this.scale})`;
  }

  private reveal(target: Element): void {
    if (!target.matches(":focus-visible")) return;
    const [box, frame] = [target.getBoundingClientRect(), this.frame.getBoundingClientRect()];
    const shift = (before: number, after: number) => Math.max(0, before + MARGIN) || Math.min(0, after - MARGIN);
    this.pan(
      shift(frame.left - box.left, frame.right - box.right),
      shift(frame.top - box.top, frame.bottom - box.bottom),
    );
  }

  private listenToPointer(): void {
    const { frame } = this;
    let last: { x: number; y: number } | undefined;
    frame.addEventListener("pointerdown", (event) => {
      if (event.button === 0 && event.isPrimary) last = { x: event.clientX, y: event.clientY };
    });
    frame.addEventListener("pointermove", ({ clientX, clientY, pointerId, buttons, isPrimary }) => {
      if (!last || buttons === 0 || !isPrimary) return;
      const [right, down] = [clientX - last.x, clientY - last.y];
      if (!frame.hasPointerCapture(pointerId) && Math.hypot(right, down) < CLICK_SLACK) return;
      // With the capture, the click that ends the drag goes to the frame and not to a node.
      frame.setPointerCapture(pointerId);
      this.pan(right, down);
      last = { x: clientX, y: clientY };
    });
    frame.addEventListener("pointerup", () => {
      last = undefined;
    });
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const { left, top } = frame.getBoundingClientRect();
      this.zoom(-Math.max(-1, Math.min(1, event.deltaY / 60)), event.clientX - left, event.clientY - top);
    };
    frame.addEventListener("wheel", onWheel, { passive: false });
  }

  private listenToKeys(): void {
    const actions: Record<string, () => void> = {
      ArrowLeft: () => this.pan(PAN_STEP, 0),
      ArrowRight: () => this.pan(-PAN_STEP, 0),
      ArrowUp: () => this.pan(0, PAN_STEP),
      ArrowDown: () => this.pan(0, -PAN_STEP),
      "+": () => this.zoom(1),
      "=": () => this.zoom(1),
      "-": () => this.zoom(-1),
      0: () => this.fit(),
    };
    this.frame.addEventListener("keydown", (event) => {
      const action = actions[event.key];
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    });
  }
}
