import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import * as v from 'valibot';
import { EVENT_CHANNEL, requestChannel } from './channels';
import type { AllRequests, AppEvent } from './contract';
import { PAYLOADS } from './payloads';

export type Handlers<Group = AllRequests> = {
  [Name in keyof Group]: Group[Name] extends (...payload: infer Payload) => infer Result
    ? (...payload: Payload) => Result | Promise<Result>
    : never;
};

/** All messages between the processes pass here. It checks each sender and payload, and holds events until the page listens. */
export class Gateway {
  #page: WebContents | undefined;
  #held: AppEvent[] | undefined = [];

  constructor(private readonly pageUrl: string) {}

  serve(handlers: Handlers): void {
    for (const name of Object.keys(PAYLOADS) as (keyof AllRequests)[]) {
      ipcMain.handle(requestChannel(name), (event, payload: unknown) => {
        if (!this.#isOurPage(event))
          throw new Error(`${name} was refused: the sender is not the viewer's page.`);
        const checked = v.safeParse(PAYLOADS[name], payload);
        if (!checked.success) throw new Error(`${name} was refused: ${checked.issues[0].message}`);
        return (handlers[name] as (payload: unknown) => unknown)(checked.output);
      });
    }
  }

  attach(page: WebContents): void {
    this.#page = page;
    page.once('destroyed', () => this.hold());
  }

  get isListening(): boolean {
    return !this.#held;
  }

  send(event: AppEvent): void {
    if (this.#held) this.#held.push(event);
    else this.#page?.send(EVENT_CHANNEL, event);
  }

  /** Keeps events back, for a page that is yet to load. */
  hold(): void {
    this.#held ??= [];
  }

  /** Hands over the held events; later ones are sent as they come. */
  release(): AppEvent[] {
    const events = this.#held ?? [];
    this.#held = undefined;
    return events;
  }

  #isOurPage({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    return sender === this.#page && senderFrame?.parent === null && senderFrame.url === this.pageUrl;
  }
}
