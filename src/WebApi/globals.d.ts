declare const topojson: typeof import("topojson-client");
