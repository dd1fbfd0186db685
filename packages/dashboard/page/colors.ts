// Okabe and Ito's colours, and Paul Tol's muted set where more are needed. Colour-blind readers can tell each set apart.
export const BLUE = "#0072b2";
export const VERMILION = "#d55e00";
export const GREY = "#a0a4ab";
export const SERIES = [BLUE, "#e69f00", "#009e73", "#cc79a7"];
export const GROUPS = [
  "#332288",
  "#88ccee",
  "#cc6677",
  "#117733",
  "#ddcc77",
  "#aa4499",
  "#44aa99",
  "#882255",
  "#999933",
];
