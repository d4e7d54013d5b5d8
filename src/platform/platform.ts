export interface NetworkRequest {
  readonly headers: Readonly<Record<string, string>>;
  readonly signal: AbortSignal;
  /** Throws to refuse the IP address that is about to be connected to. A browser cannot see it, and has its own rules. */
  readonly checkAddress: (address: string) => void;
}

export interface NetworkResponse {
  /** Differs from the address asked for only in a browser, which follows redirects by itself. */
  readonly url: string;
  readonly status: number;
  readonly location: string | undefined;
  readonly contentType: string | undefined;
  /** Decompressed. Reading stops when the request's signal is aborted. */
  readonly body: AsyncIterable<Uint8Array>;
}

export interface OpenFile {
  readonly size: number;
  /** Gives fewer bytes where the file ends. */
  read(offset: number, length: number): Uint8Array;
}

export interface FileSystem {
  /** The `file:` address with `..` and symbolic links resolved, as far as the path exists. */
  realUrl(url: URL): Promise<string>;
  /** Rejects what is not a regular file, such as a folder or a pipe. */
  sizeOf(url: URL): Promise<number>;
  read(url: URL): Promise<Uint8Array>;
  /** Opens a file to read parts of it. */
  inspect<T>(url: URL, reader: (file: OpenFile) => T): T;
  installedFonts(): Promise<URL[]>;
  /** The names in a folder, in order. There are none where it cannot be read. */
  list(folder: URL): string[];
  /** Where the project's packages may be installed, nearest first. */
  packageFolders(): URL[];
}

/** Rows of red, green, blue and alpha bytes, not premultiplied. */
export interface DecodedPicture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** All that differs between Node and a browser. `#platform` exports one as `platform`. */
export interface Platform {
  /** A browser has none. */
  readonly files: FileSystem | undefined;
  /** The address of the page or worker. Node has none. */
  defaultBaseUrl(): string | undefined;
  /** Makes an address from an option absolute. In Node it may be a path, and a folder's address ends in a slash. */
  toUrl(address: string | URL): URL;
  request(url: URL, request: NetworkRequest): Promise<NetworkResponse>;
  /** Reads a file of `folder`. Without one, it reads from the package's `fonts` folder, where that is at hand. */
  readBundledFont(fileName: string, folder: URL | undefined): Promise<Uint8Array | undefined>;
  /** Compresses into the zlib format, at a level from 1 to 9. */
  deflate(bytes: Uint8Array, level?: number): Uint8Array;
  /** Expands the zlib format. Throws on damaged data, and on more than `maxLength` bytes. */
  inflate(bytes: Uint8Array, maxLength: number): Uint8Array;
  /** Throws on damaged data, and on more than `maxLength` bytes. */
  decompressBrotli(bytes: Uint8Array, maxLength: number): Promise<Uint8Array>;
  /** Throws on what is not base64. */
  decodeBase64(text: string): Uint8Array;
  /** Downloads a PDF in a browser, and writes it in Node. */
  save(bytes: Uint8Array, name: string): Promise<void>;
  environmentVariable(name: string): string | undefined;
  yieldToEventLoop(): Promise<void>;
  /** Uses the browser's own decoders. Gives `undefined` in Node, for an unknown format, and past `maxPixels`. */
  decodePicture(bytes: Uint8Array, maxPixels: number): Promise<DecodedPicture | undefined>;
}
