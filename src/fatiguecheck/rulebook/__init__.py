"""Load rule packs: parse, check and link their rules."""
