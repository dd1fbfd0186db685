import { HaplokitError, type Interval, type Random } from "@haplokit/core";
import { checkInterval, invalidOption, tooLarge } from "@haplokit/core/internal";
import { type Curve, checkSequenceLength, curveFromCentimorgans, curveFromRates, type Markers } from "./curve.ts";
import {
  type DistanceMatrix,
  type DistanceOptions,
  distanceMatrix,
  distanceRows,
  type MatrixOptions,
} from "./distances.ts";
import { MAX_GENETIC_WINDOWS, MAX_SAMPLED_MORGANS } from "./limits.ts";
import { checkOptions } from "./option-keys.ts";
import { SortedIndex } from "./sorted-index.ts";
import { CENTIMORGANS_PER_MB, CENTIMORGANS_PER_MORGAN } from "./units.ts";

export interface GeneticWindowOptions {
  /** How many windows. */
  count?: number;
  /** The length of each window, instead of a count. The last is what remains. */
  centimorgans?: number;
  /** Where the windows end: by default the map's sequence length, or else its last marker. */
  sequenceLength?: number;
}

export interface CrossoverOptions {
  /** Rounds down to whole positions. Two crossovers at one position then cancel, and one at 0 is dropped. */
  discrete?: boolean;
  /** Samples only below this position, for a simulated sequence that is shorter than the map. */
  sequenceLength?: number;
}

export interface RateMapSummary {
  markers: number;
  first: number;
  last: number;
  morgans: number;
  sequenceLength?: number;
}

/** A total that went through other units may come back this much larger. */
const ROUNDING = 1 + 1e-12;

/** The genetic map of one chromosome. It is immutable: do not write to its arrays. */
export class RateMap {
  readonly chrom?: string;
  /** Where it is not known, the map is flat after its last marker and any position may be asked for. */
  readonly sequenceLength?: number;
  /** The distinct positions that the map was given. */
  readonly markers: Float64Array;
  /** 0, the markers and the sequence length. The map is linear between them. */
  readonly breakpoints: Float64Array;
  /** The map position of each breakpoint. */
  readonly morgans: Float64Array;
  /** The rate between each two breakpoints. */
  readonly morgansPerBase: Float64Array;
  readonly totalMorgans: number;
  readonly #end: number;
  readonly #limit: number;
  #byPosition?: SortedIndex;
  #byMorgans?: SortedIndex;

  private constructor({ chrom, sequenceLength }: Markers, { markers, breakpoints, morgans, morgansPerBase }: Curve) {
    this.chrom = chrom;
    this.sequenceLength = sequenceLength;
    this.markers = markers;
    this.breakpoints = breakpoints;
    this.morgans = morgans;
    this.morgansPerBase = morgansPerBase;
    this.totalMorgans = morgans[morgans.length - 1];
    this.#end = breakpoints[breakpoints.length - 1];
    this.#limit = sequenceLength ?? Number.MAX_VALUE;
  }

  /** Each rate holds up to the next position, and the last up to the sequence length. Before the first it is 0. */
  static fromRates(markers: Markers & { centimorgansPerMb: ArrayLike<number> }): RateMap {
    checkOptions("RateMap.fromRates", markers);
    return new RateMap(markers, curveFromRates(markers, markers.centimorgansPerMb));
  }

  /** The map runs straight from the origin to the first marker, and is flat after the last. */
  static fromCentimorgans(markers: Markers & { centimorgans: ArrayLike<number> }): RateMap {
    checkOptions("RateMap.fromCentimorgans", markers);
    return new RateMap(markers, curveFromCentimorgans(markers, markers.centimorgans));
  }

  summary(): RateMapSummary {
    const { markers, totalMorgans: morgans, sequenceLength } = this;
    const known = sequenceLength === undefined ? {} : { sequenceLength };
    return { markers: markers.length, first: markers[0], last: markers[markers.length - 1], morgans, ...known };
  }

  /** The map position, in Morgans, of a physical position. */
  interpolateMapPosition(position: number): number {
    if (!(position >= 0 && position <= this.#limit)) throw this.#offTheSequence(position);
    if (position >= this.#end) return this.totalMorgans;
    const next = this.#breakpointFrom(position);
    if (this.breakpoints[next] === position) return this.morgans[next];
    return this.morgans[next - 1] + this.morgansPerBase[next - 1] * (position - this.breakpoints[next - 1]);
  }

  /** The positions may come in any order. */
  interpolateMapPositions(positions: ArrayLike<number>): Float64Array {
    const morgans = new Float64Array(positions.length);
    for (let i = 0; i < morgans.length; i++) morgans[i] = this.interpolateMapPosition(positions[i]);
    return morgans;
  }

  /** The first physical position, not rounded, at which the map reaches `morgans`. */
  physicalPosition(morgans: number): number {
    if (!(morgans >= 0 && morgans <= this.totalMorgans * ROUNDING)) {
      const reason = `the map position ${morgans} lies outside the map, which runs from 0 to ${this.totalMorgans} Morgans`;
      throw new HaplokitError("HAPLOKIT_POSITION_OUT_OF_RANGE", reason);
    }
    this.#byMorgans ??= new SortedIndex(this.morgans);
    const next = this.#byMorgans.firstFrom(Math.min(morgans, this.totalMorgans));
    if (this.morgans[next] <= morgans) return this.breakpoints[next];
    const past = (morgans - this.morgans[next - 1]) / this.morgansPerBase[next - 1];
    return Math.min(this.breakpoints[next - 1] + past, this.breakpoints[next]);
  }

  physicalPositions(morgans: ArrayLike<number>): Float64Array {
    const positions = new Float64Array(morgans.length);
    for (let i = 0; i < positions.length; i++) positions[i] = this.physicalPosition(morgans[i]);
    return positions;
  }

  /** The mean rate of a window, in cM/Mb. */
  meanRate(window: Interval): number {
    checkInterval(window, this.sequenceLength);
    const { breakpoints, morgans, morgansPerBase } = this;
    const [left, right] = [window.left, Math.min(window.right, this.#end)];
    if (left >= right) return 0;
    // Subtracting the ends' map positions would lose the digits of a narrow window.
    const [first, last] = [this.#breakpointFrom(left), this.#breakpointFrom(right) - 1];
    const head = first === 0 ? 0 : morgansPerBase[first - 1] * (Math.min(breakpoints[first], right) - left);
    const rest = last < first ? 0 : morgans[last] - morgans[first] + morgansPerBase[last] * (right - breakpoints[last]);
    return ((head + rest) / (window.right - left)) * CENTIMORGANS_PER_MB;
  }

  meanRates(windows: Iterable<Interval>): Float64Array {
    return Float64Array.from(windows, (window) => this.meanRate(window));
  }

  /** The distance from each of `positionsX`, a row each, to each of `positionsY`. */
  recombDistMatrix(
    positionsX: ArrayLike<number>,
    positionsY = positionsX,
    options: MatrixOptions = {},
  ): DistanceMatrix {
    checkOptions("RateMap.recombDistMatrix", options);
    return distanceMatrix(this.interpolateMapPositions(positionsX), this.interpolateMapPositions(positionsY), options);
  }

  /** The same matrix a row at a time, for one too large to hold. The array is used again: copy a row to keep it. */
  recombDistRows(
    positionsX: ArrayLike<number>,
    positionsY = positionsX,
    options: DistanceOptions = {},
  ): IterableIterator<Float64Array> {
    checkOptions("RateMap.recombDistRows", options);
    return distanceRows(this.interpolateMapPositions(positionsX), this.interpolateMapPositions(positionsY), options);
  }

  /** The breakpoints of windows of equal genetic length, from 0 to the sequence length, as statistics take them. */
  geneticWindows(options: GeneticWindowOptions): Float64Array {
    const { count, centimorgans, sequenceLength = this.#end } = checkOptions("RateMap.geneticWindows", options);
    checkSequenceLength(sequenceLength);
    const total = this.interpolateMapPosition(sequenceLength);
    const { windows, morgans } = divide(total, count, centimorgans);
    const breakpoints = new Float64Array(windows + 1);
    for (let i = 1; i <= windows; i++) {
      breakpoints[i] = i === windows ? sequenceLength : this.physicalPosition(i * morgans);
      if (breakpoints[i] <= breakpoints[i - 1]) {
        const reason = `a map of ${total * CENTIMORGANS_PER_MORGAN} cM cannot be cut into ${windows} windows`;
        throw new HaplokitError("HAPLOKIT_BAD_WINDOWS", reason);
      }
    }
    return breakpoints;
  }

  /** The crossovers of one meiosis, ascending: a Poisson process along the map, without interference. */
  sampleCrossovers(random: Random, options: CrossoverOptions = {}): number[] {
    return this.drawCrossovers(random, checkOptions("RateMap.sampleCrossovers", options));
  }

  /** @internal Without the check of options, for the simulator to call at each birth. */
  drawCrossovers(random: Random, { discrete = false, sequenceLength = this.#end }: CrossoverOptions): number[] {
    const total = this.interpolateMapPosition(sequenceLength);
    if (total > MAX_SAMPLED_MORGANS) {
      throw tooLarge("the map to sample from", MAX_SAMPLED_MORGANS, "Morgans", {
        hint: "Check the units of its rates.",
      });
    }
    const crossovers: number[] = [];
    for (let morgans = random.exponential(); morgans < total; morgans += random.exponential()) {
      const exact = this.physicalPosition(morgans);
      const position = discrete ? Math.floor(exact) : exact;
      if (position === crossovers.at(-1)) crossovers.pop();
      else if (position > 0 && position < sequenceLength) crossovers.push(position);
    }
    return crossovers;
  }

  #breakpointFrom(position: number): number {
    this.#byPosition ??= new SortedIndex(this.breakpoints);
    return this.#byPosition.firstFrom(position);
  }

  #offTheSequence(position: number): HaplokitError {
    let fault = `lies beyond the length of ${this.chrom ?? "the sequence"}, ${this.sequenceLength}`;
    if (position < 0) fault = "is negative";
    else if (!Number.isFinite(position)) fault = "is not a finite number";
    return new HaplokitError("HAPLOKIT_POSITION_OUT_OF_RANGE", `the position ${position} ${fault}`);
  }
}

/** How many windows there are, and the length of all but the last. */
function divide(total: number, count?: number, centimorgans?: number): { windows: number; morgans: number } {
  if ((count === undefined) === (centimorgans === undefined)) {
    throw invalidOption("windows need either a count or a length in centimorgans");
  }
  if (centimorgans !== undefined && !(centimorgans > 0)) {
    throw invalidOption(`a window's length must be above 0 cM, not ${centimorgans}`);
  }
  const morgans = count === undefined ? (centimorgans as number) / CENTIMORGANS_PER_MORGAN : total / count;
  const windows = count ?? Math.max(1, Math.ceil(total / ROUNDING / morgans));
  if (windows > MAX_GENETIC_WINDOWS) throw tooLarge("this division of the map", MAX_GENETIC_WINDOWS, "windows");
  if (!(Number.isInteger(windows) && windows >= 1)) {
    throw invalidOption(`the number of windows must be a whole number from 1, not ${windows}`);
  }
  return { windows, morgans };
}
