// The public API of @haplokit/draw. `pnpm api` writes this file.

// @haplokit/draw
export { drawGraph, type GraphDrawOptions };
export type { Labels };
export type { ColourOptions };
export type { FigureOptions };
export { type SideBySideOptions, sideBySide };
export type { TimeScaleName };
export { drawSvg };
export { drawText };
export type { DrawOptions, SvgOptions, TextOptions };

function drawGraph(whole: Graph, options?: GraphDrawOptions): string;

function drawSvg(subject: Tree | TreeSequence, options?: SvgOptions): string;

function drawText(subject: Tree | TreeSequence, options?: TextOptions): string;

function sideBySide(pictures: Iterable<string>, options?: SideBySideOptions): string;

interface ColourOptions {
    colourBy?: "population" | "none" | ((node: NodeId) => string | number | undefined);
    colours?: ReadonlyMap<string, string> | Readonly<Record<string, string>>;
}

interface DrawOptions extends Partial<Interval> {
    title?: string;
    timeScale?: TimeScaleName;
    minTime?: number;
    maxTime?: number;
    timeAxis?: boolean;
    nodeLabels?: Labels;
    mutationLabels?: Labels | "id" | "change";
    omitSites?: boolean;
    order?: "minlex" | "tree" | "size";
    root?: NodeId;
    maxTips?: number;
    maxTrees?: number;
}

interface FigureOptions {
    title?: string;
    theme?: Theme;
    style?: string;
    className?: string;
}

interface GraphDrawOptions extends FigureOptions {
    width?: number;
    height?: number;
    samples?: ArrayLike<NodeId>;
    nodeLabels?: Labels;
    legend?: boolean;
}

interface SideBySideOptions extends FigureOptions {
    columns?: number;
    gap?: number;
}

interface SvgOptions extends DrawOptions, FigureOptions, ColourOptions {
    width?: number;
    height?: number;
    orientation?: "top" | "left";
    timeLabel?: string;
    legend?: boolean;
    onWarning?: (message: string) => void;
}

interface TextOptions extends DrawOptions {
    width?: number;
    useAscii?: boolean;
}

type Labels = ReadonlyMap<number, string> | Readonly<Record<number, string>> | ((id: number) => string | undefined);

type TimeScaleName = "time" | "log_time" | "rank";
