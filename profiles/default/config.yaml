# Snakemake runs these lines before it first writes to the home folder or the working directory.
__use_yte__: true
__definitions__:
  - from intswarm.workflow.machine import find_room_for_caches
  - from intswarm.workflow.disk import shorten_disk_errors
  - find_room_for_caches()
  - shorten_disk_errors()

scheduler: greedy # the solver behind the default scheduler is broken on some Macs
rerun-incomplete: true
show-failed-logs: true
quiet: [host, reason]
rerun-triggers: [code] # of a rule's own script; the records of intswarm cover inputs and params
