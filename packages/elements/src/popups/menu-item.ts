export interface MenuItem {
  /** The command that it stands for, if any. */
  readonly id?: string | undefined;
  readonly label: string;
  readonly icon?: string | undefined;
  /** Shown as a hint, such as `Mod+C`. */
  readonly keys?: string | undefined;
  readonly disabled?: boolean | undefined;
  /** Defined for an item that is on or off. */
  readonly checked?: boolean | undefined;
  readonly danger?: boolean | undefined;
  /** A submenu. */
  readonly items?: readonly MenuEntry[] | undefined;
  run?(): unknown;
}

export type MenuEntry = MenuItem | 'separator';
