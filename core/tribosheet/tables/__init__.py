"""One reader for CSV, TSV, text and xlsx. Only `columns` is light enough to import at start-up."""
