// The public API of @haplokit/nomenclature. `pnpm api` writes this file.

// dist/index.js
import { N as NomenclatureOptions, a as Nomenclature } from "./nomenclature.js";
export { A as AliasKey, K as KeyOrigin, M as MPOX, b as NamingRules, R as RSV, S as SARS_COV_2 } from "./nomenclature.js";
declare function parseNomenclature(text: string, options?: NomenclatureOptions): Nomenclature;
export { Nomenclature, NomenclatureOptions, parseNomenclature };

// dist/node.js
import { DownloadOptions } from "@haplokit/io/node";
import { b as NamingRules, A as AliasKey, a as Nomenclature } from "./nomenclature.js";
type LoadOptions = NamingRules & Omit<DownloadOptions, "validate" | "maxBytes" | "offlineHint">;
declare function loadNomenclature(aliasKey: AliasKey | string | URL, options?: LoadOptions): Promise<Nomenclature>;
declare function loadSarsCov2(options?: LoadOptions): Promise<Nomenclature>;
export { type LoadOptions, loadNomenclature, loadSarsCov2 };

// dist/nomenclature.js
interface NamingRules {
    maxSublevels?: number;
    separator?: string;
    cumulativeAlias?: boolean;
    special?: readonly string[];
    withdrawnAliases?: readonly string[];
}
declare const SARS_COV_2: Readonly<NamingRules>;
declare const MPOX: Readonly<NamingRules>;
declare const RSV: Readonly<NamingRules>;
type AliasKey = Readonly<Record<string, string | readonly string[]>>;
interface KeyOrigin {
    readonly name: string;
    readonly downloadedAt?: Date;
}
interface NomenclatureOptions extends NamingRules {
    origin?: KeyOrigin;
}
declare class Nomenclature {
    #private;
    readonly root: string;
    readonly rules: Readonly<Required<NamingRules>>;
    readonly origin?: KeyOrigin;
    constructor(aliasKey: AliasKey, options?: NomenclatureOptions);
    longerName(name: string): string;
    shorterName(name: string): string;
    coaxName(name: string, { lenient }?: {
        lenient?: boolean;
    }): string;
    partialCompress(name: string, { upTo, acceptedAliases }?: {
        upTo?: number;
        acceptedAliases?: readonly string[];
    }): string;
    equalsIgnoreAlias(a: string, b: string): boolean;
    isValidName(name: string): boolean;
    isSpecial(name: string): boolean;
    isHybrid(name: string): boolean;
    isAmbiguous(name: string): boolean;
    numSublevels(name: string): number;
    getHistory(name: string, { stopAtHybrid }?: {
        stopAtHybrid?: boolean;
    }): string[];
    allParents(name: string): string[];
}
export { type AliasKey as A, type KeyOrigin as K, MPOX as M, type NomenclatureOptions as N, RSV as R, SARS_COV_2 as S, Nomenclature as a, type NamingRules as b };
