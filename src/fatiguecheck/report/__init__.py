"""Present a result: text, machine formats and the signed PDF."""
