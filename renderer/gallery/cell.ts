import type { FileVersion, Item } from '../model/gallery-item';
import type { Box } from '../ui/fit-image';
import type { Thumbnails } from '../workers/thumbnails';
import type { Badge, Thumbnail } from '../workers/thumbnails.worker';

export interface CellNeeds {
  readonly thumbnails: Thumbnails;
  readonly iconOf: (badge: Badge) => Node;
}

const NUMBERED_ENDING = /\d{1,4}\.\w{1,4}$/;

export function elementOf<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { className });
}

/** An element that screen readers skip, since the file's description says the same. */
export function decorationOf(className: string): HTMLElement {
  return Object.assign(elementOf('div', className), { ariaHidden: 'true' });
}

/** An option of the listbox, which stands for one file after another. Its row paints its picture. */
export class Cell {
  readonly element: HTMLElement = elementOf('div', 'cell');
  item: Item | undefined;
  thumbnail: Thumbnail | undefined;
  readonly #label = this.element.appendChild(elementOf('div', 'cell-name ellipsis'));
  readonly #name = this.#label.appendChild(new Text());
  #caption: HTMLElement | undefined;
  #folder: HTMLElement | undefined;
  #badges = '';
  #isSelected = false;
  #tooltip = '';
  #isScrolling = false;
  #cancelRequest: (() => void) | undefined;

  /** `onDrawn` is called when a thumbnail arrives that was not ready at once. */
  constructor(
    private readonly needs: CellNeeds,
    private readonly onDrawn: () => void,
  ) {
    Object.assign(this.element, { role: 'option', draggable: true, ariaSelected: 'false' });
  }

  /** `maxLength` is about how many characters of a name fit. */
  show(item: Item, index: number, count: number, showsFolder: boolean, maxLength: number): void {
    this.item = item;
    this.element.id = `file-${item.id}`;
    this.#set('aria-posinset', `${index + 1}`);
    this.#set('aria-setsize', `${count}`);
    this.#showName(item.name, maxLength);
    this.#showFolder(showsFolder ? item.folder : undefined);
  }

  /** Shows the thumbnail of `source`, or `meanwhile` until that is ready. */
  draw(source: FileVersion, box: Box, meanwhile: Thumbnail | undefined): void {
    this.release();
    const cached = this.needs.thumbnails.cached(source, box);
    this.#describe(cached ?? meanwhile);
    if (cached) return;
    this.#cancelRequest = this.needs.thumbnails.request(source, box, (drawn) => {
      this.#describe(drawn);
      this.onDrawn();
    });
  }

  mark(isSelected: boolean): void {
    if (isSelected !== this.#isSelected) this.element.ariaSelected = `${isSelected}`;
    this.#isSelected = isSelected;
  }

  /** A cell has no tooltip while it scrolls, because each change of a title has the element styled again. */
  setScrolling(isScrolling: boolean): void {
    this.#isScrolling = isScrolling;
    if (!isScrolling) this.#set('title', this.#tooltip);
  }

  /** Stops waiting for a thumbnail. */
  release(): void {
    this.#cancelRequest?.();
    this.#cancelRequest = undefined;
  }

  #describe(thumbnail: Thumbnail | undefined): void {
    this.thumbnail = thumbnail;
    const { name, folder } = this.item!;
    const description = [folder, thumbnail?.description].filter(Boolean).join('\n');
    this.#set('aria-description', description);
    this.#set('aria-busy', `${!thumbnail}`);
    this.#tooltip = `${name}\n${description}`;
    if (this.#isScrolling) this.element.removeAttribute('title');
    else this.#set('title', this.#tooltip);
    this.#showBadges(thumbnail?.badges ?? []);
    this.#showCaption(thumbnail?.caption);
  }

  /** Numbered files differ only at the end, so a name that is too long is cut before its number. */
  #showName(name: string, maxLength: number): void {
    const ending = name.length > maxLength ? NUMBERED_ENDING.exec(name)?.[0] : undefined;
    while (this.#name.nextSibling) this.#name.nextSibling.remove();
    const text = ending ? '' : name;
    if (this.#name.data !== text) this.#name.data = text;
    this.#label.classList.toggle('numbered', ending !== undefined);
    // A screen reader would hear a space between the two parts.
    this.element.ariaLabel = ending ? name : null;
    if (!ending) return;
    this.#label.appendChild(elementOf('span', 'ellipsis')).textContent = name.slice(0, -ending.length);
    this.#label.appendChild(document.createElement('span')).textContent = ending;
  }

  #showBadges(badges: readonly Badge[]): void {
    if (badges.join() === this.#badges) return;
    this.#badges = badges.join();
    while (this.#name.previousSibling) this.#name.previousSibling.remove();
    this.#name.before(...badges.map(this.needs.iconOf));
  }

  #showCaption(caption: string | undefined): void {
    this.#caption?.remove();
    this.#caption = undefined;
    if (caption === undefined) return;
    this.#caption = decorationOf('cell-picture centred');
    this.#caption.appendChild(elementOf('span', 'cell-caption muted small')).textContent = caption;
    this.element.prepend(this.#caption);
  }

  #showFolder(folder: string | undefined): void {
    if (folder === this.#folder?.textContent) return;
    this.#folder?.remove();
    this.#folder = undefined;
    if (folder === undefined) return;
    this.#folder = this.element.appendChild(decorationOf('cell-folder ellipsis muted'));
    this.#folder.appendChild(document.createElement('bdi')).textContent = folder;
  }

  #set(attribute: string, value: string): void {
    if (this.element.getAttribute(attribute) !== value) this.element.setAttribute(attribute, value);
  }
}
