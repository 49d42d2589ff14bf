interface DiskFile {
  readonly content: string | Uint8Array;
  hasChanged(): boolean;
}

/** All file access of the locator. Places are URLs, so that relative references resolve alike everywhere. */
export interface Disk {
  /** The URL of a folder, with its closing slash. */
  folderUrl(path: string | undefined): URL;
  fileUrl(path: string, folder: URL): URL;
  /** The name to show for a file. */
  nameOf(url: URL): string;
  /** `undefined` if there is no such file. */
  read(url: URL): DiskFile | undefined;
  /** The name of a file that differs from this missing one only in letter case. */
  inOtherCase(url: URL): string | undefined;
  /** Whether the file is inside the folder, also after following links. */
  isInside(url: URL, folder: URL): boolean;
}
