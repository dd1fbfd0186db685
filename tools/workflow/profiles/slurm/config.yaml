# For Snakemake 7.19 to 7.32. Later versions read config.v8+.yaml.
slurm: true
jobs: 200
keep-going: true
rerun-incomplete: true
# A shared file system may show a finished job's files late.
latency-wait: 60
# default-resources:
#   - slurm_account=my-account
#   - slurm_partition=my-partition
