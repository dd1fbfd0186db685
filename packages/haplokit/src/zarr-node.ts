export * from "@haplokit/zarr/node";
