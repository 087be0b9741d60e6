"""Many submissions at once: in this process, in local processes or on a cluster."""
