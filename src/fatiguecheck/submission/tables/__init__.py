"""Tables as people save them: CSV, TSV, aligned text, XLSX and NPY. `table.open_table` is the way in."""
