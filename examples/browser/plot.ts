import type { EigenvalueRow } from '../../report/eigenvalue-table';
import { spectrumPlot, type View, wholeView } from '../../report/spectrum-plot';
import type { Span } from '../../report/svg';

/** Beyond this the twelve digits of a tick no longer tell it from the next. */
const MOST_ZOOM = 1e6;
const ZOOM_PER_CLICK = 2;
const ZOOM_PER_PIXEL = 1.003;
const PIXELS_PER_LINE = 16;

/** A place in the plot's area, from −1 to 1 along each axis. */
type Place = { re: number; im: number };

/** The spectrum, drawn at the width of its container, which zooms and moves. */
export class Plot {
  private spectrum: { title: string; rows: readonly EigenvalueRow[]; whole: View } | null = null;
  private zoom = 1;
  /** Where the middle of the view lies in the whole one. */
  private centre: Place = { re: 0, im: 0 };
  private dragged: Place | null = null;

  /** `buttons` holds those named in, out and all. */
  constructor(
    private readonly container: HTMLElement,
    private readonly buttons: HTMLElement,
  ) {
    const factors: Record<string, number> = { in: ZOOM_PER_CLICK, out: 1 / ZOOM_PER_CLICK, all: 0 };
    for (const button of Array.from(buttons.querySelectorAll('button'))) {
      button.addEventListener('click', () => this.zoomAt({ re: 0, im: 0 }, factors[button.name]));
    }
    container.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    container.addEventListener('dblclick', (event) => this.zoomAt(this.placeOf(event), ZOOM_PER_CLICK));
    container.addEventListener('pointerdown', (event) => {
      // The picture under the pointer is replaced as it moves.
      container.setPointerCapture(event.pointerId);
      this.dragged = event.isPrimary ? this.placeOf(event) : null;
    });
    container.addEventListener('pointermove', (event) => this.onDrag(event));
    container.addEventListener('lostpointercapture', () => (this.dragged = null));
    addEventListener('resize', () => this.draw());
  }

  show(title: string, rows: readonly EigenvalueRow[]): void {
    this.spectrum = { title, rows, whole: wholeView(rows) };
    this.zoom = 1;
    this.moveTo({ re: 0, im: 0 });
  }

  clear(): void {
    this.spectrum = this.dragged = null;
    this.draw();
  }

  private onWheel(event: WheelEvent): void {
    // The page scrolls if there is nothing to zoom out of, or the plot is only coming back into sight.
    if (this.zoom === 1 && (event.deltaY >= 0 || this.container.getBoundingClientRect().top < 0)) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    this.zoomAt(this.placeOf(event), ZOOM_PER_PIXEL ** -pixels);
  }

  private onDrag(event: PointerEvent): void {
    const { dragged: from, centre, zoom } = this;
    if (!from || zoom === 1) return;
    const to = this.placeOf(event);
    this.moveTo({ re: centre.re + (from.re - to.re) / zoom, im: centre.im + (from.im - to.im) / zoom });
    // Longer labels may have shifted the area.
    this.dragged = this.placeOf(event);
  }

  private placeOf({ clientX, clientY }: MouseEvent): Place {
    const { left, top, width, height } = (
      this.container.querySelector('.area') ?? this.container
    ).getBoundingClientRect();
    return { re: (2 * (clientX - left)) / width - 1, im: 1 - (2 * (clientY - top)) / height };
  }

  /** Zooms so that what lies at `place` stays there. */
  private zoomAt(place: Place, factor: number): void {
    const zoom = Math.min(Math.max(this.zoom * factor, 1), MOST_ZOOM);
    const shift = 1 / this.zoom - 1 / zoom;
    this.zoom = zoom;
    this.moveTo({ re: this.centre.re + shift * place.re, im: this.centre.im + shift * place.im });
  }

  /** Moves the view, but not out of the whole one. */
  private moveTo({ re, im }: Place): void {
    const reach = 1 - 1 / this.zoom;
    const within = (along: number): number => Math.min(Math.max(along, -reach), reach);
    this.centre = { re: within(re), im: within(im) };
    this.draw();
  }

  private draw(): void {
    const { container, spectrum, centre, zoom } = this;
    this.buttons.hidden = !spectrum;
    container.classList.toggle('zoomed', zoom > 1);
    if (!spectrum) return container.replaceChildren();
    const { title, rows, whole } = spectrum;
    const span = (part: keyof View): Span => ({
      centre: whole[part].centre + centre[part] * whole[part].radius,
      radius: whole[part].radius / zoom,
    });
    const svg = spectrumPlot(title, rows, { re: span('re'), im: span('im') }, container.clientWidth);
    container.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
  }
}
