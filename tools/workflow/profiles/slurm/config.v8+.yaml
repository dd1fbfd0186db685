# For Snakemake 8 and later, with snakemake-executor-plugin-slurm.
executor: slurm
jobs: 200
keep-going: true
rerun-incomplete: true
# A shared file system may show a finished job's files late.
latency-wait: 60
# default-resources:
#   slurm_account: my-account
#   slurm_partition: my-partition
