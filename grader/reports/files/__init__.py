"""The files that a class folder is given, and which of them need writing again."""
