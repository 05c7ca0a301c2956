/** A way to a brick. A client never has two messages under way. */
export interface Link {
  /** The longest message, either way. Defaults to USB's 64 bytes; Bluetooth takes 128. */
  readonly longestMessage?: number;
  /**
   * Sends one message, without any framing, and returns the reply. Replies whose second byte is not the message's
   * were left by an earlier client, and are to be dropped. It must fail rather than wait for ever.
   */
  exchange(message: Uint8Array): Promise<Uint8Array>;
  close(): Promise<void>;
}
