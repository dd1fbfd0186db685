// The public API of @haplokit/nomenclature. `pnpm api` writes this file.

// @haplokit/nomenclature
export type { AliasKey };
export { type KeyOrigin, Nomenclature, type NomenclatureOptions };
export { parseNomenclature };
export { readNomenclature };
export { MPOX, type NamingRules, RSV, SARS_COV_2 };

// @haplokit/nomenclature/node
export { type LoadOptions, loadNomenclature, loadSarsCov2 };

class Nomenclature {
    #private;
    readonly root: string;
    readonly rules: Readonly<Required<NamingRules>>;
    readonly origin?: KeyOrigin;
    constructor(aliasKey: AliasKey, options?: NomenclatureOptions);
    longerName(name: string): string;
    shorterName(name: string): string;
    coaxName(name: string, options?: {
        lenient?: boolean;
    }): string;
    partialCompress(name: string, options?: {
        upTo?: number;
        acceptedAliases?: readonly string[];
    }): string;
    equalsIgnoreAlias(a: string, b: string): boolean;
    isValidName(name: string): boolean;
    isSpecial(name: string): boolean;
    isHybrid(name: string): boolean;
    isAmbiguous(name: string): boolean;
    numSublevels(name: string): number;
    getHistory(name: string, options?: {
        stopAtHybrid?: boolean;
    }): string[];
    allParents(name: string): string[];
}

const MPOX: Readonly<NamingRules>;

const RSV: Readonly<NamingRules>;

const SARS_COV_2: Readonly<NamingRules>;

function loadNomenclature(aliasKey: AliasKey | string | URL, options?: LoadOptions): Promise<Nomenclature>;

function loadSarsCov2(options?: LoadOptions): Promise<Nomenclature>;

function parseNomenclature(text: string, options?: NomenclatureOptions): Nomenclature;

function readNomenclature(input: Input, options?: NomenclatureOptions & Pick<TaskOptions, "signal" | "onWarning">): Promise<Nomenclature>;

interface KeyOrigin {
    readonly name: string;
    readonly downloadedAt?: Date;
}

interface NamingRules {
    maxSublevels?: number;
    separator?: string;
    cumulativeAlias?: boolean;
    special?: readonly string[];
    withdrawnAliases?: readonly string[];
}

interface NomenclatureOptions extends NamingRules {
    origin?: KeyOrigin;
}

type AliasKey = Readonly<Record<string, string | readonly string[]>>;

type LoadOptions = NamingRules & Omit<DownloadOptions, "validate" | "maxBytes" | "offlineHint">;
