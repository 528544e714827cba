scheduler: greedy # the solver behind the default scheduler is broken on some Macs
rerun-incomplete: true
show-failed-logs: true
quiet: [host, reason]
