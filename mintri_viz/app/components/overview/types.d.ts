/** What `render/charts/overview.py` sends. A colour is a name in the palette. */

interface OverviewDrawing {
  names: string[];
  /** x and y of each vertex in turn. */
  spots: number[];
  /** The two ends of each edge in turn. */
  ends: number[];
  note: string;
}

interface OverviewColouring {
  title: string;
  shades: number[];
  key: [colour: string, meaning: string][];
  facts: string[];
  ramp: boolean;
  squares: number[];
}

interface OverviewWitness {
  caption: string;
  vertices: number[];
  edges: [number, number][];
  vertexLook: Look;
  edgeLook: Look & { dashes: number[] };
  vertexNumbers: Record<number, number>;
  edgeNumbers: [a: number, b: number, number: number][];
}

/** One of the page's parts. Those with the same `picture` belong together. */
interface OverviewPart {
  picture: string;
  name: string;
  drawing?: OverviewDrawing;
  colouring?: OverviewColouring;
  line?: { title: string; definition: string; reason: string };
  witness?: OverviewWitness | null;
}
