# Snakemake runs these two lines before it first writes to the home folder.
__use_yte__: true
__definitions__:
  - from intswarm.workflow.machine import find_room_for_caches
  - find_room_for_caches()

scheduler: greedy # the solver behind the default scheduler is broken on some Macs
rerun-incomplete: true
show-failed-logs: true
quiet: [host, reason]
rerun-triggers: [code] # of a rule's own script; the records of intswarm cover inputs and params
