import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { isOffline } from "@haplokit/io/internal/node";
import { writeFiles } from "@haplokit/io/node";
import type { Store } from "@haplokit/zarr";
import { isWebAddress, type StoreOutput, type WriteStore, writeZipStore, type ZipStore } from "@haplokit/zarr/internal";
import { type OpenOptions, openContents } from "../contents.ts";
import { Dataset } from "../dataset.ts";
import { inDataset } from "../faults.ts";
import { checkOptions } from "../option-keys.ts";
import { type CreateOptions, createStore, type UpdateOptions, updateStore } from "../write/add-samples.ts";
import { type CopyOptions, planCopy } from "../write/copy.ts";
import { datasetFolder, failure, openLocalStore, statOf, zipFileStore } from "./local-stores.ts";
import { whileLocked } from "./lock.ts";
import { changeFolder, writeFolder } from "./write-folder.ts";

const LOOPBACK = /^https?:\/\/(localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$)/i;

/** Opens a folder, a zip file, or the URL of either. `-` is a zip on standard input. */
export async function openDataset(source: string | URL, options: OpenOptions = {}): Promise<Dataset> {
  checkOptions("openDataset", options);
  if (!isWebAddress(source)) {
    return Dataset.open(await openLocalStore(typeof source === "string" ? source : fileURLToPath(source)), options);
  }
  if (isOffline() && !LOOPBACK.test(String(source))) {
    throw new HaplokitError("HAPLOKIT_OFFLINE", "HAPLOKIT_OFFLINE forbids downloads", {
      file: String(source).replace(/\?.*/, ""),
      hint: "Give the path of a copy.",
    });
  }
  return Dataset.open(source, options);
}

/**
 * Writes a new dataset: a zip if `target` ends in `.zip` or is `-` for standard output, and otherwise a folder. It
 * appears only when whole, and never replaces anything but an empty folder.
 */
export async function createDataset(target: string, options: CreateOptions = {}): Promise<void> {
  checkOptions("createDataset", options);
  return writeNew(target, (output) => createStore(output, options));
}

/** As {@link createDataset}, from another dataset. The copy may have fewer samples, another order or other chunks. */
export async function copyDataset(source: Dataset, target: string, options: CopyOptions = {}): Promise<void> {
  checkOptions("copyDataset", options);
  await writeNew(target, await planCopy(source.contents, options));
}

/** Adds alignments, metadata or both to a folder or a zip. If it fails or is killed, the dataset stays as it was. */
export async function updateDataset(target: string, options: UpdateOptions): Promise<void> {
  checkOptions("updateDataset", options);
  checkIsPath(target);
  const update = async (output: StoreOutput, store: Store) =>
    updateStore(output, await openContents(store, options), options);
  const updating = (await statOf(target)).isDirectory()
    ? whileLocked(path.join(target, ".haplokit-lock"), target, () =>
        changeFolder(target, (output) => update(output, datasetFolder(target))),
      )
    : whileLocked(hiddenBeside(realpathSync(target), "lock"), target, async () => {
        const earlier = await zipFileStore(target, await statOf(target));
        await writeZipFile(target, (output) => update(output, earlier), earlier);
      });
  await updating.catch(inDataset(target)).catch(failure("write", target));
}

function checkIsPath(target: string): void {
  if (target === "" || isWebAddress(target)) throw invalidOption("a dataset can be written only to a path");
}

const hiddenBeside = (target: string, role: string) =>
  path.join(path.dirname(target), `.${path.basename(target)}.haplokit-${role}`);

function writeZipFile(target: string, write: WriteStore, earlier?: ZipStore): Promise<void> {
  return writeFiles({}, async (outputs) =>
    writeZipStore(await outputs.open(target, { compression: false }), write, earlier),
  );
}

async function writeNew(target: string, write: WriteStore): Promise<void> {
  checkIsPath(target);
  if (target === "-") return writeZipFile(target, write);
  const place = existsSync(target) ? realpathSync(target) : path.resolve(target);
  const isZip = /\.zip$/i.test(target);
  const refuseExisting = () => {
    const found = statSync(place, { throwIfNoEntry: false });
    if (!found || (!isZip && found.isDirectory() && readdirSync(place).length === 0)) return;
    const hint = "Remove it, or choose another name.";
    throw new HaplokitError("HAPLOKIT_OUTPUT_EXISTS", "this exists already", { file: target, hint });
  };
  await whileLocked(hiddenBeside(place, "lock"), target, () => {
    refuseExisting();
    return isZip ? writeZipFile(target, write) : writeFolder(hiddenBeside(place, "staging"), place, write);
  }).catch(failure("write", target));
}
