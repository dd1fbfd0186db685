export * from "@haplokit/zarr";
