"""A solution written out as by hand, in boxes that any page can draw."""
