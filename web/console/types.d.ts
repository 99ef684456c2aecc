// What the routes under /console/api answer.

export type ReviewState = "pending" | "confirmed" | "overruled";
export type Shop = { name: string; reviews: Record<ReviewState, number> };

export type Period = Record<"start" | "conversations" | "turns" | "problems" | "orders" | "handoffs", number>;
export type Overview = { periods: Period[]; earlier: Period; acts: Record<string, number> };
export type Demand = {
  wish: string;
  act: string;
  conversations: number;
  last_at: number;
  conversation: number;
};

export interface Listing {
  id: number;
  name: string;
  channel: string;
  started_at: number;
  turns: number;
  problems: number;
  orders: number;
  handoffs: number;
  opening: string;
}

export interface Turn {
  conversation_id: number;
  number: number;
  created_at: number;
  user_text: string;
  bot_text: string;
  act: string;
  score: number | null;
  flagged: boolean | null;
  kind: string | null;
  cues: string[] | null;
  thumb: number | null;
  label: boolean | null;
  suspect: boolean;
}

export type TurnInContext = { previous: Turn | null; turn: Turn; next: Turn | null };
export type Rerun = { text: string; act: string; trace: [string, string][] };

export interface UnknownWord {
  word: string;
  failed: number;
  fine: number;
  cohesion: number | null;
  entropy: number;
  contrast: number;
  examples: string[];
}

export type Lesson = { word: string; kind: "attribute" | "value" | "product"; key: string; value: string };
export type Taught = { lesson: Lesson; label: string; fault: string | null };
export type Target = { key: string; label: string; kind: "aspect" | "attribute" | "named" };

export interface Shelf {
  is_sample: boolean;
  products: number;
  models: number;
  priced: number;
  max_upload_bytes: number;
  targets: Record<string, string>;
}

export interface Item {
  id: string;
  name: string;
  brand: string | null;
  price: number | null;
  stock: number | null;
  attributes: number;
}

export type Column = { header: string; use: string; key: string; became: string; filled: number };
export type Finding = { column: string; cause: string; count: number; places: [number, string][] };

export interface Report {
  form: string;
  rows: number;
  products: number;
  models: number;
  priced: number;
  unreleased: number;
  columns: Column[];
  skipped: Finding[];
  left_out: Finding[];
  assumed: Finding[];
}
