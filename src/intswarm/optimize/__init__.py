"""`minimize`: the replicated algorithms, on a problem of the user's own."""
