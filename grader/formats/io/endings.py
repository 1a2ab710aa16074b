"""File endings, apart from their readers, which a self-check does not load."""

PAGE_ENDINGS = (".html", ".htm")
DOCUMENT_ENDINGS = (*PAGE_ENDINGS, ".rtf", ".docx")
SHEET_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".ods")
