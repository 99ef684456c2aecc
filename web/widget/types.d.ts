// The server's frames, as far as the widget reads them, and the host page's API.

export interface Product {
  id: string;
  name: string;
  model: string;
  attributes: { price?: number; brand?: string };
  url?: string | null;
  image?: string | null;
}

export interface Card extends Product {
  reasons: string[];
  drawback: string | null;
}

export interface Comparison {
  columns: string[];
  rows: { label: string; cells: string[]; best: number | null }[];
}

/** Up, down, or neither. */
export type Thumb = 1 | -1 | 0;

export interface Turn {
  id: string;
  user: string;
  thumb?: Thumb | null;
  turn: number;
  text: string;
  act: string;
  lead: string;
  tail: string;
  matches: number;
  focus: string | null;
  products: Card[];
  comparison: Comparison | null;
  chips: { key: string; label: string; remove: string }[];
  suggestions: string[];
}

/** A message that has no reply yet. */
export interface Unanswered {
  id: string;
  text: string;
  product?: string;
  /** Why the server refused it. It is not sent again until the shopper says so. */
  refusal?: string;
  /** The connection is down, and it goes out when that is back. */
  late?: boolean;
}

export interface Welcome {
  noun: string;
  max_length: number;
}

export interface ReadyFrame extends Welcome {
  type: "ready";
  token: string;
  turns: Turn[];
}

export interface ErrorFrame {
  type: "error";
  code: string;
  message: string;
  retry_after?: number;
}

export type ServerFrame =
  | ReadyFrame
  | ErrorFrame
  | (Turn & { type: "reply" })
  | { type: "feedback"; turn: number }
  | { type: "pong" };

export type Links = (product: Product) => Pick<Product, "url" | "image"> | undefined;

export interface Options {
  title?: string;
  greeting?: string;
  /** Replies to tap before the first message, parted by "|". */
  suggestions?: string;
  color?: string;
  theme?: string;
  position?: string;
  launcher?: string;
  links?: Links;
}

/** What the parts of a reply can ask the widget to do. */
export interface Actions {
  send(text: string, product?: string): void;
  rate(turn: Turn, thumb: Thumb): void;
  retry(id: string): void;
  discard(id: string): void;
  /** The shopper follows a link within the shop. */
  leave(): void;
  links: Links;
}

declare global {
  interface DaogouApi {
    open(): Promise<void>;
    close(): Promise<void>;
    restart(): Promise<void>;
    send(text: string): Promise<void>;
    setProduct(id: string | number | null, name?: string): Promise<void>;
    configure(options: Options): Promise<void>;
    on(name: "order", listener: (detail: { product: Card | null; reply: Turn }) => void): () => void;
    on(name: "handoff" | "reply", listener: (detail: { reply: Turn }) => void): () => void;
    on(name: "open" | "close", listener: () => void): () => void;
  }

  interface Window {
    Daogou: DaogouApi;
  }
}
