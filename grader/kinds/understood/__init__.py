"""How the kinds show what they read. Only a read-back loads these modules."""
