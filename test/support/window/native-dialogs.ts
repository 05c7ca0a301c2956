import { nameOf, pathOf } from './memory-disk';
import { Gate, nextTask } from './tasks';

/** The system's dialogs. The user cancels each, until a test says otherwise. */
export class NativeDialogs {
  /** What each file dialog proposed: a name or a folder, and the titles of its file types. */
  readonly shown: { kind: 'open' | 'save'; proposed: string; types: string[] }[] = [];
  /** The questions of message boxes, and the label of the button that answers them. */
  readonly questions: string[] = [];
  button = 'Cancel';
  names: string[] = [];
  readonly gate = new Gate();

  async choose(kind: 'open' | 'save', options: { defaultPath: string; filters?: { name: string }[] }) {
    const types = options.filters?.map(({ name }) => name) ?? [];
    this.shown.push({ kind, proposed: nameOf(options.defaultPath), types });
    await this.#answered();
    return this.names.map(pathOf);
  }

  async ask({ message, buttons = [] }: { message: string; buttons?: string[] }) {
    this.questions.push(message);
    await this.#answered();
    return buttons.indexOf(this.button);
  }

  #answered() {
    return new Promise<void>((resolve) => this.gate.pass(resolve)).then(nextTask);
  }
}
