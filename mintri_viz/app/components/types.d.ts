/** What Streamlit passes to a component, at its mount and again at each change of its data. */
interface Component<Data> {
  data: Data;
  parentElement: ShadowRoot;
  setStateValue: (name: string, value: unknown) => void;
}

declare const Player: typeof import("../../render/web/player/player.js").Player;

interface Window {
  mintriPlayer?: typeof Player;
  /** The main player's step. */
  mintriStep?: number;
  mintriKept?: { token: string; code: string; example: string; step: number };
}
