/** Nothing can be read yet. */
export const WOULD_BLOCK = -1;

/** Where bytes come from. */
export interface Source {
  /** Fills `target` from `offset` without waiting. Gives the count, 0 at the end, or `WOULD_BLOCK`. */
  read(target: Uint8Array, offset: number): number;
  /** After `WOULD_BLOCK`, lets other fibers run until it is worth reading again. */
  wait(signal: AbortSignal | null | undefined): Promise<void>;
  close(): void;
}
