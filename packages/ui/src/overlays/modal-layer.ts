import { Bitmaps } from '@inlay2d/bitmap';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { column, row, type Row } from '@inlay2d/layouts';
import { onReshape, setPointerMode, type Accessible, type View } from '@inlay2d/view-tree';
import { Widget } from '../base/widget';
import { label } from '../display/label';
import { Panel } from '../display/panel';
import { ScrollBox } from '../scrolling/scroll-box';
import type { Painter } from '../theme/painter';
import { MODAL_Z_INDEX, placeBeside, visibleArea } from './placement';

export interface ModalLayout {
  /** Its name, and its heading unless it has an anchor. */
  readonly title: string;
  /** Of the panel, where the window has the room. Default: 22 times the theme's text size. */
  readonly width?: number;
  /** With one, the panel is a popup beside that view, and nothing is dimmed. */
  readonly anchor?: View;
}

/** The least room between the panel and the edge of the window. */
const MARGIN = 12;

/** What a dialog or menu shows: a backdrop over the whole window, and on it a panel whose body scrolls if it must. */
export class ModalLayer extends Widget {
  readonly panel = this.addChild(new Panel({ gap: 0 }));
  readonly body: ScrollBox;
  readonly footer: Row;
  /** The view that holds its message. */
  describedBy: View | undefined;
  private readonly _heading;

  constructor(private readonly _layout: ModalLayout) {
    super({ label: _layout.title, zIndex: MODAL_Z_INDEX });
    const { title, anchor } = _layout;
    this._heading = column(this.panel, { align: 'stretch', visible: !!title && !anchor });
    label(this._heading, { text: title, heading: true });
    this.body = this.panel.addChild(new ScrollBox());
    this.footer = row(this.panel, { justify: 'end', wrap: true, visible: false });
    setPointerMode(this, 'block');
    onReshape(this, () => Object.assign(this, visibleArea(this.stage!)));
    this._update();
  }

  protected override measure(): SizeLike {
    return { width: 0, height: 0 };
  }

  protected override arrange(width: number, height: number): void {
    const { panel, body, _layout: layout } = this;
    const panelWidth = Math.max(Math.min(layout.width ?? 22 * this._theme.textSize, width - 2 * MARGIN), 0);
    panel.width = panelWidth;
    const wanted = body.content.getPreferredSize(panelWidth).height;
    const rest = panel.getPreferredSize().height - body.getPreferredSize(panelWidth).height;
    body.height = Math.max(Math.min(wanted, height - 2 * MARGIN - rest), 0);
    // It needs a name only as a tab stop. Otherwise a screen reader would say the title twice.
    const name = body.height < wanted ? this.label : '';
    if (body.label !== name) body.label = name;
    body.layoutNow();
    if (layout.anchor?.stage && this.stage) placeBeside(panel, layout.anchor, 0);
    else
      Object.assign(panel, {
        x: Math.round((width - panel.width) / 2),
        y: Math.round((height - panel.height) / 2),
      });
  }

  override _describe(): Partial<Accessible> {
    return {
      role: 'dialog',
      focusable: true,
      tabStop: false,
      aria: { modal: true, describedby: this.describedBy },
    };
  }

  override _paint({ recorder, theme }: Painter, { width, height }: RectangleLike): void {
    if (!this._layout.anchor) recorder.quad(Bitmaps.white, 0, 0, width, height, theme.backdrop);
  }

  /** The parts are padded, and not the panel, so that the body's clip spares focus rings and its bar lies at the edge. */
  override _update(): void {
    const { spacing } = this._theme;
    const side = this._layout.anchor ? 1.25 * spacing : 2 * spacing;
    const half = spacing / 2;
    this.panel.padding = { top: side - half, bottom: side - half };
    this._heading.padding = { left: side, right: side, bottom: half };
    Object.assign(this.body.content, {
      gap: spacing,
      padding: { left: side, right: side, top: half, bottom: half },
    });
    Object.assign(this.footer, {
      gap: 0.75 * spacing,
      padding: { left: side, right: side, top: spacing, bottom: half },
    });
    super._update();
  }
}
