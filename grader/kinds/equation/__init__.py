"""`kind: equation`: an equation in any rearranged form, alone or as one of a system."""
