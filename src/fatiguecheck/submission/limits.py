"""Limits on what a submission may hold, set well above real use. docs/limits.md states them."""

MAX_SUBMISSION_BYTES = 128 * 2**20
MAX_LOCATIONS = 200_000
MAX_DATA_FILE_BYTES = 64 * 2**30
MAX_DATA_FILES = 10_000

# No metal bears the one, and no fatigue check is about the other: such stresses are a slip of the unit. In MPa.
HIGHEST_STRESS = 20_000.0
LOWEST_LARGEST_RANGE = 0.01

MAX_LINE_CHARACTERS = 2**20
MAX_COLUMNS = 16_384
MAX_SHEET_ROWS = 1_048_576
MAX_UNPACKED_WORKBOOK_BYTES = 512 * 2**20
MAX_SPECTRUM_ROWS = 5_000_000
MAX_LIST_ROWS = 200_000
MAX_SEPARATE_CYCLES = 4_000_000
"""A history with more has its cycles gathered into narrow classes."""
